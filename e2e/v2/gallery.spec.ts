import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/test';

test('the v2 buttons work, and one that leaves the page takes the whole window', async ({
  page,
}) => {
  await page.goto('/gallery');
  const v2 = page.getByTitle('Checkout v2').contentFrame();
  await expect(v2.getByRole('button', { name: 'Payer avec Amazon Pay' })).toBeVisible();
  const opened = page.waitForEvent('popup');
  await v2.getByRole('button', { name: 'Buy now with Amazon Pay' }).first().click();
  const popup = await opened;
  await popup.getByRole('button', { name: 'Sign in' }).click();
  await popup.getByRole('button', { name: 'Pay now' }).click();
  await expect(v2.getByRole('log')).toContainText('BuyNowButton onCompleteCheckout');

  await v2.getByRole('button', { name: 'Pay with Amazon Pay' }).first().click();
  await expect(page).toHaveURL('/gallery/v2#checkout-button');
  await page.getByRole('button', { name: 'Pay with Amazon Pay' }).first().click();
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await page.getByRole('button', { name: 'Continue' }).click();
  await expect(page.getByRole('button', { name: 'Change address' })).toBeEnabled();
  await expectAccessible(page);
});
