import { expectAccessible } from '../support/accessibility';
import { WidgetsCheckout } from './checkout';
import { expect, test } from '../support/test';

test('from a product straight to the widgets, with a wrong code and then a right one', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await page.goto('/products/everyday-mug');
  await page.getByRole('button', { name: 'Go straight to checkout' }).click();
  await checkout.signIn();

  await page.getByLabel('Promo code').fill('WELCOME20');
  await page.keyboard.press('Enter');
  await expect(checkout.alert).toContainText('We do not know that code');
  await expect(checkout.total).toHaveText('$32.41');
  await expectAccessible(page);

  await page.getByLabel('Promo code').fill('freeship');
  await page.keyboard.press('Enter');
  await expect(checkout.total).toHaveText('$26.46');
  await page.getByRole('button', { name: 'Remove code' }).click();
  await expect(checkout.total).toHaveText('$32.41');
  await page.getByLabel('Promo code').fill('welcome10');
  await page.keyboard.press('Enter');
  await expect(checkout.total).toHaveText('$29.76');

  await checkout.reviewAndPlace();
  expect((await merchant.order(await checkout.thanks())).authorized.amount).toBe('29.76');
});
