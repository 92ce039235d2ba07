import { de } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/test';
import { switchFlow } from '../support/ways';
import { payInPopup, V2Checkout } from './checkout';

test.use({ region: 'de' });

async function checkoutIn(page, flow) {
  await switchFlow(page, flow);
  return new V2Checkout(page, 'de');
}

test('Buy Now adds up with VAT included, and asks about the right of withdrawal', async ({
  page,
}) => {
  const checkout = await checkoutIn(page, 'buy-now');
  await checkout.openCart('GUIDE-POUR-OVER');
  await checkout.openCart();
  await checkout.enterCode('welcome10');
  const popup = await checkout.openPopup();
  await expect(popup.getByRole('checkbox', { name: /^I / })).toHaveCount(2);
  await payInPopup(popup);
  await checkout.thanks();
  await expect(checkout.main).toContainText(`${de('bill.promo')} (WELCOME10)`);
  await expect(checkout.main).toContainText(de('bill.taxIncluded'));
});

test("card 3220 passes the bank's check in the redirect", async ({ page, merchant }) => {
  const checkout = await checkoutIn(page, 'redirect');
  await checkout.review({ card: '3220', address: 'Dresden' });
  await checkout.placeButton.click();
  const { authorized, total } = await merchant.order(await checkout.thanks());
  expect(authorized).toEqual(total);
});

for (const [card, cause] of [
  ['4440', de('paymentProblems.cause.buyer-canceled')],
  ['8320', de('paymentProblems.cause.card')],
]) {
  test(`card ${card} fails the bank's check in the redirect`, async ({ page }) => {
    const checkout = await checkoutIn(page, 'redirect');
    await checkout.review({ card, address: 'Dresden' });
    await expect(checkout.placeButton).toBeEnabled();
    await expect(checkout.main).toContainText('Lindenweg 14');
    await expectAccessible(page);
    await checkout.placeButton.click();
    await expect(page.getByRole('status').filter({ hasText: cause })).toBeVisible();
  });
}
