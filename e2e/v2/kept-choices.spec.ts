import { en } from '@/test/words';
import { pressToClose } from '../support/pressing';
import { expect, test } from '../support/test';
import { V2Checkout } from './checkout';

test.use({ checkout: 'redirect' });

const field = (page, key) => page.getByLabel(en(key), { exact: true });
const express = (page) => page.getByRole('radio', { name: /^Express/ });

test('the cart leads back to the session that the buyer left', async ({ page }) => {
  const checkout = new V2Checkout(page);
  await checkout.review({ address: 'New York', card: '4444' });
  const review = page.url();
  await express(page).check();
  await field(page, 'promotions.code').fill('WELC');
  await expect(checkout.total).toHaveText('$41.08');

  await page.goto('/cart');
  await page.getByRole('link', { name: en('payButton.goOn'), exact: true }).click();
  await expect(page).toHaveURL(review);
  await expect(field(page, 'promotions.code')).toHaveValue('WELC');
  await expect(checkout.total).toHaveText('$41.08');
});

test('an address outlasts a reload, half typed or whole', async ({ page }) => {
  const checkout = new V2Checkout(page);
  const address = (name) => field(page, `checkout.addressForm.fields.${name}`);
  await checkout.openCart();
  await page.getByRole('link', { name: en('checkout.addressForm.instead'), exact: true }).click();
  await address('name').fill('Tess; "Testbuyer" 100%');
  await address('stateOrRegion').selectOption('New York');
  await page.reload();
  await expect(address('name')).toHaveValue('Tess; "Testbuyer" 100%');

  await address('addressLine1').fill('1 Sample Avenue');
  await address('city').fill('New York');
  await address('postalCode').fill('10001');
  await page.getByRole('button', { name: en('checkout.addressForm.use'), exact: true }).click();
  await express(page).check();
  await page.reload();
  await expect(checkout.total).toHaveText('$41.08');
  await expect(checkout.main).toContainText('1 Sample Avenue');
});

test('Buy Now opens again with the code and the delivery', async ({ page }) => {
  const checkout = new V2Checkout(page);
  await expect(
    await page.request.post('/api/visitor/flow', { form: { flow: 'buy-now' } }),
  ).toBeOK();
  await checkout.openCart();
  await checkout.enterCode('WELCOME10');
  const popup = await checkout.openPopup();
  await express(popup).check();
  await expect(popup.getByText('38.76')).toBeVisible();
  await pressToClose(popup, 'Cancel and return');

  await page.reload();
  await expect(page.getByText(en('promotions.applied'))).toBeVisible();
  await expect((await checkout.openPopup()).getByText('38.76')).toBeVisible();
});

test('a kept delivery that the shop no longer has gives way to the first', async ({
  page,
  context,
  baseURL,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  const value = encodeURIComponent(JSON.stringify({ choices: { deliveryOption: 'pigeon' } }));
  await context.addCookies([{ name: 'checkout', value, url: baseURL }]);
  const checkout = new V2Checkout(page);
  await checkout.review();
  await expect(checkout.total).toHaveText('$32.41');
});
