import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { de } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/test';

// A shop of its own, since the test takes keys away from it.
test.use({ region: 'de', checkout: 'redirect', group: 'no-keys' });

test('a German shop with no keys for Checkout v1 logs buyers in', async ({ page, stack }) => {
  const file = join(stack.settings.dataDir, 'secrets.json');
  const secrets = Object.entries(JSON.parse(readFileSync(file, 'utf8')));
  const kept = secrets.filter(([name]) => !/^AMAZON_(LOGIN|MWS)_/.test(name));
  writeFileSync(file, JSON.stringify(Object.fromEntries(kept)));
  await stack.shop.restart();
  expect(await (await page.request.get('/api/auth/providers')).json()).toEqual({});

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/account');
  await page.getByRole('button', { name: 'Mit Amazon anmelden' }).click();
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Jörg Müßig-Muster' })).toBeVisible();
  await expect(page.getByText(de('account.noOrders'), { exact: true })).toBeVisible();
  await expectAccessible(page);
});
