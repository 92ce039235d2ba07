import { expectAccessible } from './support/accessibility';
import { WidgetsCheckout } from './v1/checkout';
import { expect, test } from './support/test';

test('a download is taxed where the buyer who logs in is billed', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start({ sku: 'GUIDE-POUR-OVER', buyer: 'Sunarti' });
  await expect(checkout.total).toHaveText('$6.44');
  await checkout.reviewAndPlace();
  await checkout.thanks();
  await expect(page.getByRole('main')).toContainText('7.25% on $6.00 net$0.44');
});

test('a guest is asked where they are billed', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('GUIDE-POUR-OVER');
  await page.goto('/cart');
  await checkout.signIn({ asGuest: true });
  await expect(page.getByText('Tax depends on your billing address')).toBeVisible();
  await expect(checkout.reviewButton).toBeDisabled();
  await expectAccessible(page);

  await page.getByLabel('State or region').selectOption('New York');
  await expect(checkout.total).toHaveText('$6.53');
  await checkout.reviewAndPlace();
  await checkout.thanks();
  await expect(checkout.total).toHaveText('$6.53');
});
