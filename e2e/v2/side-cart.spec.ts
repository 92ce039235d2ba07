import { en } from '@/test/words';
import { expect, test } from '../support/test';
import { payInPopup, V2Checkout } from './checkout';

test.use({ checkout: 'buy-now' });

/** On a product's page, which has a button of its own that must add nothing. */
async function openSideCart(page, sku) {
  await expect(await page.request.post('/api/cart/items', { data: { sku } })).toBeOK();
  await page.goto('/products/house-blend');
  await page.getByRole('link', { name: `${en('cart.open')} (1)`, exact: true }).click();
  return new V2Checkout(page, 'en', page.getByRole('dialog'));
}

test('the side cart’s Buy Now pays for the cart', async ({ page, merchant }) => {
  const checkout = await openSideCart(page, 'MUG-EVERYDAY');
  await payInPopup(await checkout.openPopup());
  expect((await merchant.order(await checkout.thanks())).authorized.amount).toBe('32.41');
});

test('with a subscription in it, its button is the redirect’s', async ({ page }) => {
  const checkout = await openSideCart(page, 'CLUB-YEARLY');
  await checkout.goToAmazon();
  await checkout.choose();
  await expect(page).toHaveURL(/checkout\/review/);
});
