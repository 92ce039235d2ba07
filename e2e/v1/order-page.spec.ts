import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { card, shopperOf } from '../support/order-pages';
import { expect, test } from '../support/test';

test('under the hood are the order’s calls and notifications, without secrets', async ({
  page,
  stack,
  merchant,
}) => {
  const shopper = await shopperOf(page, stack, { 'MUG-EVERYDAY': 1 });
  const number = await shopper.payWithWidgets(stack.control);
  await stack.control.advanceClock(0);
  await merchant.reconcile();
  await page.goto(`/orders/${number}`);

  const hood = card(page, en('hood.title'));
  await hood.getByText(en('hood.why.charge')).click();
  await expect(hood.getByText('AuthorizationAmount.Amount=32.41')).toBeVisible();
  await expect(hood).toContainText('PaymentAuthorize');
  await expect(hood).toContainText('Signature=[redacted]');
  await expect(hood).not.toContainText('Atza');
  await expectAccessible(page);
});

test('a late decline leads to the choice of another card', async ({ page, stack }) => {
  const shopper = await shopperOf(page, stack, { 'MUG-EVERYDAY': 1 });
  const number = await shopper.payWithWidgets(stack.control, { card: '4354' });
  await page.goto(`/orders/${number}`);
  await stack.control.advanceClock(60);

  const link = page.getByRole('link', { name: en('order.chooseCard'), exact: true });
  await expect(link).toHaveAttribute('href', new RegExp(`^/orders/${number}/payment\\?key=`));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(en('order.title', { number }));
  await expectAccessible(page);
});

test('a download opens only once its pending payment has gone through', async ({ page, stack }) => {
  const shopper = await shopperOf(page, stack, { 'GUIDE-POUR-OVER': 1 });
  const number = await shopper.payWithWidgets(stack.control, { address: null, card: '0701' });
  const [{ downloadId }] = (await shopper.order(number)).lines;
  const download = () => shopper.send('GET', `/api/orders/${number}/downloads/${downloadId}`);
  await page.goto(`/orders/${number}`);
  await expect(page.getByText(en('order.downloadUnpaid'))).toBeVisible();
  expect((await download()).status).toBe(404);

  await stack.control.advanceClock(60);
  const name = `${en('order.download')} Pour-Over Pocket Guide`;
  await expect(page.getByRole('link', { name })).toBeVisible();
  expect((await download()).status).toBe(200);
});
