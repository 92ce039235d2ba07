import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { tick } from '../support/pressing';
import { expect, test } from '../support/test';
import { allowLogin } from './login';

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
