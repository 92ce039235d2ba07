import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';
import { allowLogin } from './login';

test('the side cart fetches Amazon’s script as it opens, and leads to the widgets', async ({
  page,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart();
  await page.goto('/products');
  const cart = page.getByRole('link', { name: `${en('cart.open')} (1)`, exact: true });
  const script = page.locator('script[src*="Widgets.js"]');
  await expect(cart).toBeVisible();
  await expect(script).toHaveCount(0);

  await cart.click();
  const popup = page.waitForEvent('popup');
  const button = page.getByRole('dialog').getByRole('button', { name: 'Pay with Amazon' });
  await expect(button).toBeVisible();
  await expect(script).toHaveCount(1);
  await expectAccessible(page);
  await button.click();
  await allowLogin(await popup);
  await expect(checkout.total).toHaveText('$32.41');
});
