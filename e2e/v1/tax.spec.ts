import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';

test('a download is taxed where the buyer who logs in is billed', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start({ sku: 'GUIDE-POUR-OVER', buyer: 'Sunarti' });
  await expect(checkout.total).toHaveText('$6.44');
  await checkout.reviewAndPlace();
  await checkout.thanks();
  await expect(page.getByRole('main')).toContainText(
    `${en('bill.taxAtRate', { rate: '7.25%', net: '$6.00' })}$0.44`,
  );
});

test('a guest is asked where they are billed', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('GUIDE-POUR-OVER');
  await page.goto('/cart');
  await checkout.signIn({ asGuest: true });
  await expect(page.getByText(en('checkoutProblems.billing-needed'))).toBeVisible();
  await expect(checkout.reviewButton).toBeDisabled();
  await expectAccessible(page);

  await page.getByLabel(en('checkout.summary.region'), { exact: true }).selectOption('New York');
  await expect(checkout.total).toHaveText('$6.53');
  await checkout.reviewAndPlace();
  await checkout.thanks();
  await expect(checkout.total).toHaveText('$6.53');
});
