import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { startMailServer } from '@/test/mail-server';
import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { logInAsAdmin } from './support/login';
import { expect, test as base } from './support/test';

const test = base.extend({
  mailServer: [
    async ({}, provide) => {
      const server = await startMailServer();
      await provide(server);
      server.stop();
    },
    { scope: 'worker' },
  ],
  env: [({ mailServer }, provide) => provide({ SMTP_URL: mailServer.url }), { scope: 'worker' }],
});

test('a mail that cannot be sent ends as a dead job, which the merchant tries again', async ({
  page,
  stack,
  shopper,
  control,
  merchant,
  mailServer: { inbox },
}) => {
  inbox.isBusy = true;
  await shopper.addToCart('MUG-EVERYDAY');
  const number = await shopper.pay(control);
  for (let hour = 0; hour < 14; hour++) {
    await control.advanceClock(3600);
    await merchant.reconcile();
  }

  await logInAsAdmin(page, stack.settings.adminPassword);
  const job = page.getByRole('listitem').filter({ hasText: 'order-mail failed 14 times' });
  await expect(job).toContainText('451 Try later');
  inbox.isBusy = false;
  await job.getByRole('button', { name: 'Try again' }).click();
  await expect(job).toBeHidden();
  await expect.poll(() => inbox.messages).toEqual([expect.stringContaining(number)]);
});

for (const [part, table, heading, retry] of [
  ['page', 'variants', en('shop.error.title'), en('shop.error.retry')],
  ['layout', 'catalog', 'Something went wrong', 'Try again'],
]) {
  test(`a ${part} that the database fails says so, and can be tried again`, async ({
    page,
    stack,
    allowConsoleError,
  }) => {
    allowConsoleError(/status of 500|Server Components render|React error #441/);
    const database = new Sqlite(join(stack.env.DATA_DIR, 'shop.db'));

    database.exec(`alter table ${table} rename to away`);
    await page.goto('/search?q=mug');
    await expect(page.getByRole('heading', { name: heading, exact: true })).toBeVisible();
    await expect(page.locator('body')).not.toContainText(table);
    await expectAccessible(page);

    database.exec(`alter table away rename to ${table}`).close();
    await page.getByRole('button', { name: retry, exact: true }).click();
    await expect(page.getByRole('link', { name: 'Everyday Mug' })).toBeVisible();
  });
}
