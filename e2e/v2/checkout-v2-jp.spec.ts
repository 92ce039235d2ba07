import { ja } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/test';
import { switchFlow } from '../support/ways';
import { V2Checkout } from './checkout';

test.use({ region: 'jp' });

test('a Japanese address is typed in its own order, within Amazon’s lengths', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  await switchFlow(page, 'redirect');
  const checkout = new V2Checkout(page, 'ja');
  await checkout.openCart();
  await page.getByRole('link', { name: ja('checkout.addressForm.instead'), exact: true }).click();
  const name = page.getByLabel(ja('checkout.addressForm.fields.name'), { exact: true });
  await name.focus();
  for (const text of ['架空'.repeat(9), '153-0064', '東京都', '目黒区', '見本町1-2-3']) {
    await page.keyboard.insertText(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await expect(name).toHaveAccessibleDescription(ja('checkoutProblems.field-too-long'));
  await expectAccessible(page);

  await name.fill('架空　花子');
  await page.keyboard.press('Enter');
  await checkout.enterCode('ｆｒｅｅｓｈｉｐ');
  await expect(checkout.main).toContainText(`${ja('bill.promo')} (FREESHIP)`);
  await checkout.goToAmazon();
  await checkout.choose({}, 'Pay now');
  await checkout.thanks();
  await expect(checkout.main).toContainText('〒153-0064');
});
