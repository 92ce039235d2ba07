import { join } from 'node:path';
import { swapInBackup, writeBackup } from '@/db/backup';
import { shopFile } from '@/db/sqlite-file';
import { logInAsAdmin } from './support/login';
import { expect, test } from './support/test';

// It puts the shop back in time.
test.use({ group: 'restore' });

test('a shop that starts on a backup has caught up before its first page', async ({
  page,
  stack,
  control,
  shopper,
  merchant,
}) => {
  const { dataDir, adminPassword } = stack.settings;
  const backup = join(dataDir, 'backup.db');
  await shopper.addToCart('MUG-EVERYDAY');
  const shipped = await shopper.pay(control);
  writeBackup(shopFile(dataDir), backup);
  await merchant.ship(shipped);
  await shopper.addToCart('MUG-EVERYDAY');
  const lost = await shopper.payWithRedirect(control);

  await stack.shop.stop();
  swapInBackup(backup, shopFile(dataDir));
  await stack.shop.start();
  const { total, captured } = await merchant.order(shipped);
  expect(captured).toEqual(total);

  await logInAsAdmin(page, adminPassword);
  const concern = (text: string) => page.getByRole('listitem').filter({ hasText: text });
  await expect(concern('since the restored backup')).toContainText(shipped);
  await expect(page.getByRole('heading', { name: 'Payments that have no order' })).toBeVisible();
  await concern(lost).getByRole('button', { name: 'Mark as handled' }).click();
  await expect(concern(lost)).toBeHidden();
});
