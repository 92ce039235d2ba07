import { expectAccessible } from './support/accessibility';
import { logInAsAdmin } from './support/login';
import { expect, test } from './support/test';

test('the merchant finds a dispute on the dashboard, contests it, and wins', async ({
  page,
  stack,
  shopper,
  merchant,
  control,
}) => {
  await shopper.addToCart('MUG-EVERYDAY');
  const number = await shopper.payWithRedirect(control);
  const { permissionId } = await merchant.ship(number, { carrier: 'UPS', trackingNumber: '1Z9' });
  const { charges } = await control.call('GET', `/_control/permissions/${permissionId}`);
  const id = await control.raiseChargeback(charges[0].id);
  await control.advanceClock(0);
  await merchant.reconcile();

  await logInAsAdmin(page, stack.settings.adminPassword);
  const concerns = page.locator('section', { hasText: 'Disputes that need an answer' });
  await concerns.getByRole('link', { name: number }).click();
  await page.getByRole('button', { name: 'Contest' }).click();
  await expect(page.getByRole('dialog').getByLabel('Tracking number')).toHaveValue('1Z9');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Send evidence' }).click();
  await expect(page.getByText('Under review', { exact: true })).toBeVisible();

  await control.resolveChargeback(id, 'won');
  await control.advanceClock(0);
  await merchant.reconcile();
  await page.getByRole('link', { name: 'Disputes' }).click();
  await expect(page.getByRole('row', { name: number })).toContainText(/Won.*Fraudulent.*\$32.41/);
  await expectAccessible(page);
});
