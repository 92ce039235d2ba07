import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { tick } from './support/pressing';
import { allowLogin } from './support/login';
import { expect, test } from './support/test';

test('the gallery draws every v1 button and widget, and logs callbacks without the token', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByRole('link', { name: en('shop.banner.gallery'), exact: true }).click();
  const v1 = page.getByTitle('Checkout v1').contentFrame();
  await expect(v1.locator('button')).toHaveCount(22);
  await expect(v1.getByText('color="DarkGray"')).toBeVisible();

  const popup = page.waitForEvent('popup');
  await v1.getByRole('button', { name: 'Pay', exact: true }).click();
  await allowLogin(await popup);
  await expect(v1.locator('iframe')).toHaveCount(12);
  const log = v1.getByRole('log');
  await expect(log).toContainText('AmazonButton onLogin({"ok":true,"accessToken":"(hidden)"})');

  await tick(v1.getByTitle('Amazon consent').contentFrame().getByRole('checkbox'));
  await expect(log).toContainText('Consent onConsent(true)');
  await expect(log).not.toContainText(/onError|Atza/);
  await expectAccessible(page);
});

test('the v2 buttons work too, and one that leaves the page takes the whole window', async ({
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
