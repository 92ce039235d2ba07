import { flows } from '@/lib/payments/ways';
import { expectAccessible } from './support/accessibility';
import { placeOrders, SLOW, stage } from './support/bulk';
import { becomeAdmin } from './support/login';
import { expect, test } from './support/test';

// It selects every order that is still to ship.
test.use({ group: 'bulk' });

test('the merchant cancels the orders that they select in the list', async ({
  page,
  stack,
  merchant,
}) => {
  const [kept, ...chosen] = await placeOrders(stack, 3, (index) => flows[index % 2]);
  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto('/admin/orders?view=to-ship');
  await expect(page.getByRole('button', { name: 'Cancel…' })).toBeDisabled();
  await page.getByLabel('Select this page').check();
  await page.getByLabel(`Select ${kept}`).uncheck();
  await expect(page.getByText('2 orders selected')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Cancel…' }).click();
  await page.getByRole('button', { name: 'Carry out 2 rows' }).click(SLOW);
  await expect(stage(page, 'Finished')).toBeVisible(SLOW);
  for (const number of chosen) expect((await merchant.order(number)).status).toBe('canceled');
  expect((await merchant.order(kept)).status).toBe('confirmed');
});
