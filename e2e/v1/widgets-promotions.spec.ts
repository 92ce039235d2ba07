import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';

test('from a product straight to the widgets, with a wrong code and then a right one', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await page.goto('/products/everyday-mug');
  await page.getByRole('button', { name: en('catalog.purchase.checkOut'), exact: true }).click();
  await checkout.signIn();

  await page.getByLabel(en('promotions.code'), { exact: true }).fill('WELCOME20');
  await page.keyboard.press('Enter');
  await expect(checkout.alert).toContainText(en('promotions.problems.unknown'));
  await expect(checkout.total).toHaveText('$32.41');
  await expectAccessible(page);

  await page.getByLabel(en('promotions.code'), { exact: true }).fill('freeship');
  await page.keyboard.press('Enter');
  await expect(checkout.total).toHaveText('$26.46');
  await page.getByRole('button', { name: en('promotions.remove'), exact: true }).click();
  await expect(checkout.total).toHaveText('$32.41');
  await page.getByLabel(en('promotions.code'), { exact: true }).fill('welcome10');
  await page.keyboard.press('Enter');
  await expect(checkout.total).toHaveText('$29.76');

  await checkout.reviewAndPlace();
  expect((await merchant.order(await checkout.thanks())).authorized.amount).toBe('29.76');
});
