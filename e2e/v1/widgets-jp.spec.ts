import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';

test.use({ region: 'jp' });

test('a buyer whose address has no city pays in whole yen, in Japanese', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page, 'ja');
  await checkout.start();
  await checkout.chooseAddress('大阪府');
  await expect(checkout.total).toHaveText(/^[¥￥][\d,]+$/);
  await checkout.reviewAndPlace();

  const order = await merchant.order(await checkout.thanks());
  expect(order.authorized).toEqual({ amount: order.total.amount, currencyCode: 'JPY' });
  expect(order.shippingAddress).toMatchObject({ name: '架空　花子', city: null });
});
