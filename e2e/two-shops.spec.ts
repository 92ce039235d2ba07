import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { TEST_STORE } from '@/scripts/stack/build';
import { freePort } from '@/scripts/stack/ports';
import { startShop } from '@/scripts/stack/servers';
import { startTemporaryStack } from '@/scripts/stack/temporary';
import { createPostgresDatabase } from '@/test/postgres';

/** Two processes on one database: PostgreSQL with `TEST_DATABASE_URL`, and otherwise SQLite. */
const test = base.extend({
  shops: [
    async ({}, use) => {
      const postgres = await createPostgresDatabase();
      const { env, settings, shop, stop } = await startTemporaryStack({
        ...TEST_STORE,
        DATABASE_URL: postgres?.url,
      });
      const second = await startShop(
        { ...env, PORT: String(await freePort()), APP_URL: settings.appUrl },
        { logFile: join(env.DATA_DIR, 'second-shop.log') },
      );
      await use({ urls: [shop.url, second.url], token: settings.adminApiToken });
      await second.kill();
      await stop();
      await postgres?.drop();
    },
    { timeout: 180_000 },
  ],
});

test('a catalogue edit in either process shows at once in both', async ({ shops, request }) => {
  for (const [index, editor] of shops.urls.entries()) {
    const title = `Test Jug, edit ${index}`;
    const imported = await request.post(`${editor}/api/admin/products/import?apply=true`, {
      headers: { authorization: `Bearer ${shops.token}` },
      data: `handle,title,sku,price,stock,published\ntest-jug,"${title}",TEST-JUG,12.50,5,yes\n`,
    });
    await expect(imported).toBeOK();

    // The first round leaves the page in both caches.
    for (const url of shops.urls) {
      expect(await (await request.get(`${url}/products/test-jug`)).text()).toContain(title);
    }
  }
});
