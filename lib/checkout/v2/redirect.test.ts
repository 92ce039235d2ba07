import { expect, test, vi } from 'vitest';
import { toRow } from '@/db/order-rows';
import { insertNotification, listNotifications } from '@/db/wire-log';
import { CheckoutClient } from '@/lib/amazon-pay/v2/client';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import { getCart } from '@/lib/cart/cart';
import { now } from '@/lib/clock';
import { toPrice } from '@/lib/money';
import { orderJson } from '@/lib/orders/order-json';
import { buyerReturned } from '@/lib/orders/place';
import { NoTurn } from '@/lib/payments/quotas';
import { after, agreedBooks, buyerWith, mailsOf, reload, stockOf, succeeded } from '@/test/orders';
import { newCode } from '@/test/promotions';
import { useSandbox } from '@/test/sandbox';
import { oregon } from '@/test/tax';
import { orderByRedirect, reviewRedirect } from '@/test/v2/driver';
import { placeOrder } from '@/test/ways';
import { cancelCheckout } from './cancel';
import { quoteRedirect, signCheckoutButton } from './redirect';

const sandbox = useSandbox({ seed: true });
const mug = { 'MUG-EVERYDAY': 1 };
const guide = { 'GUIDE-POUR-OVER': 1 };
const newYork = {
  name: 'Tess Testbuyer',
  addressLine1: '1 Sample Avenue',
  city: 'New York',
  stateOrRegion: 'NY',
  postalCode: '10001',
  countryCode: 'US',
};

const moveTo = (id, address) =>
  sandbox.control.call('PATCH', `/_control/checkout-sessions/${id}`, { address });

const bill = (id, billingAddress) =>
  sandbox.control.call('PATCH', `/_control/checkout-sessions/${id}`, { billingAddress });

async function sentToAmazon() {
  const review = await reviewRedirect(sandbox, mug);
  const { record, approvalUrl } = succeeded(await review.place());
  return {
    ...review,
    record,
    approvalUrl,
    approve: () => sandbox.control.approveCheckoutSession(review.id),
  };
}

test('a repeat gets the same order and the same way to Amazon', async () => {
  const { record, approvalUrl, id, place } = await sentToAmazon();
  expect(approvalUrl).toContain(id);
  expect(await place()).toMatchObject({ approvalUrl, record: { order: { id: record.order.id } } });
});

test('coming back proves nothing until the buyer has approved, and twice is as once', async () => {
  const { record, approve } = await sentToAmazon();
  expect((await buyerReturned(record.order, 'success')).order.wait?.for).toBe('buyer');

  await approve();
  const returns = await Promise.all([1, 2].map(() => buyerReturned(record.order, 'success')));
  expect(returns.map(({ order }) => order.stage.status)).toEqual(['confirmed', 'confirmed']);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: 3241 });
  expect(await mailsOf(record)).toEqual(['confirmation']);
});

test('a notification that overtakes the reply to Complete ends up with its order', async () => {
  const { record, approve } = await sentToAmazon();
  await approve();
  await sandbox.control.setFaults({
    calls: [{ action: 'CompleteCheckoutSession', mode: 'drop-reply' }],
  });
  await buyerReturned(record.order, 'success');
  const ledger = await sandbox.control.ledger();
  const { permissionId } = ledger.find(
    ({ sellerOrderId }) => sellerOrderId === record.order.number,
  );
  const early = { at: now(), outcome: 'unmatched', type: 'CHARGE', body: '' };
  await insertNotification({ ...early, objectId: `${permissionId}-C000001` });
  await insertNotification({ ...early, objectId: 'S01-0000000-0000000-C000001' });

  await sandbox.control.setFaults();
  await after(sandbox, 0, record);
  expect(await listNotifications(record.order.id)).toMatchObject([
    { outcome: 'accepted', objectId: `${permissionId}-C000001` },
  ]);
});

test('a buyer who approves and closes the tab gets their order', async () => {
  const { record, buyer, approve } = await sentToAmazon();
  await approve();
  expect((await after(sandbox, 0, record)).order.stage.status).toBe('confirmed');
  expect((await getCart(buyer.cartId)).lines).toEqual([]);
});

test('a buyer who has paid and goes Back in a rush is not told that nothing was charged', async () => {
  const { buyer, id, pay } = await reviewRedirect(sandbox, mug);
  succeeded(await pay());
  vi.spyOn(CheckoutClient.prototype, 'getCheckoutSession').mockRejectedValueOnce(new NoTurn());
  expect(await quoteRedirect(buyer, id, {})).toMatchObject({ code: 'already-paid' });
});

test('nor is one who may have approved, since their order can still be completed', async () => {
  const { buyer, id, place } = await reviewRedirect(sandbox, mug);
  succeeded(await place());
  for (const ask of [() => quoteRedirect(buyer, id, {}), place]) {
    vi.spyOn(CheckoutClient.prototype, 'getCheckoutSession').mockRejectedValueOnce(new NoTurn());
    expect(await ask()).toMatchObject({ code: 'already-paying' });
  }
});

test('a session that something else has completed stays paid', async () => {
  const { record, id, approve } = await sentToAmazon();
  await approve();
  await checkoutApi().completeCheckoutSession(
    id,
    { chargeAmount: toPrice(3241, 'USD') },
    'elsewhere',
  );
  expect((await buyerReturned(record.order, 'success')).order.stage.status).toBe('confirmed');
});

test('a buyer who approves, closes the tab and pays again is charged once', async () => {
  const { record, buyer, approve } = await sentToAmazon();
  await approve();
  const second = await placeOrder(sandbox, buyer);

  await buyerReturned(record.order, 'success');
  expect(toRow((await after(sandbox, 25 * 3600, record)).order)).toMatchObject({
    status: 'abandoned',
    checkAt: null,
  });
  expect((await reload(second)).order.stage.status).toBe('confirmed');
  expect(
    (await checkoutApi().getCheckoutSession(record.payment.permission.sessionId)).statusDetails
      .state,
  ).toBe('Canceled');
});

test('a checkout that is never approved gives its stock back after an hour', async () => {
  const before = await stockOf('MUG-EVERYDAY');
  const { record } = await sentToAmazon();
  expect((await after(sandbox, 1800, record)).order.stage.status).toBe('pending');
  expect(toRow((await after(sandbox, 1801, record)).order)).toMatchObject({
    status: 'abandoned',
    problem: 'expired',
  });
  expect(await stockOf('MUG-EVERYDAY')).toBe(before);
});

test('a checkout whose session Amazon has erased is abandoned', async () => {
  const { record } = await sentToAmazon();
  expect(toRow((await after(sandbox, 31 * 24 * 3600, record)).order)).toMatchObject({
    status: 'abandoned',
    checkAt: null,
  });
});

test('an address changed before the order is quoted again, and one changed after is never charged', async () => {
  const review = await reviewRedirect(sandbox, mug);
  await moveTo(review.id, newYork);
  expect(await review.place()).toMatchObject({ code: 'quote-changed' });

  const { record, id, approve } = await sentToAmazon();
  await moveTo(id, newYork);
  await approve();
  expect(await buyerReturned(record.order, 'success')).toMatchObject({
    order: { stage: { status: 'abandoned', cause: 'changed' } },
    payment: { permission: { amazonId: null }, charges: [] },
  });
});

test.each([oregon, null])(
  'the redirect prices anew for such a card: %#',
  async (billingAddress) => {
    const { id, place } = await reviewRedirect(sandbox, guide, { billingAddress });
    await bill(id, newYork);
    expect(await place()).toMatchObject({ details: { quote: { taxRegion: 'US-NY' } } });
  },
);

test('the redirect charges nothing if the card changes after the order', async () => {
  const { id, place } = await reviewRedirect(sandbox, guide, { billingAddress: oregon });
  const { order } = succeeded(await place()).record;
  await bill(id, newYork);
  await sandbox.control.approveCheckoutSession(id);
  const record = await buyerReturned(order, 'success');
  expect(orderJson(record)).toMatchObject({ status: 'abandoned', problem: 'changed' });
  expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: 0 });
});

test.each([
  ['MUG-EVERYDAY', ['name', 'email', 'phoneNumber']],
  ['CLUB-MONTHLY', ['name', 'email', 'phoneNumber', 'billingAddress']],
])('a checkout of %s leaves no scope to Amazon’s default', async (sku, scopes) => {
  const { button } = succeeded(await signCheckoutButton((await buyerWith({ [sku]: 1 })).cartId));
  expect(JSON.parse(button.payloadJSON).scopes).toEqual(scopes);
});

test('a buyer who backs out frees the code that they held', async () => {
  const promoCode = await newCode();
  const review = () => reviewRedirect(sandbox, mug, {}, { promoCode });
  const { buyer } = await review();
  expect((await review()).quote.promo).toBeNull();
  await cancelCheckout(buyer.cartId);
  expect((await review()).quote.promo).not.toBeNull();
});

test.each([
  ['3064', 'abandoned', 'buyer-canceled', []],
  ['3434', 'abandoned', 'card', []],
  ['0701', 'confirmed', null, ['confirmation']],
  ['4354', 'canceled', 'card', ['cancellation']],
])('card %s ends as %s', async (card, status, problem, mails) => {
  const record = await orderByRedirect(sandbox, mug, { card });
  expect(toRow((await after(sandbox, 60, record)).order)).toMatchObject({ status, problem });
  expect(await mailsOf(record)).toEqual(mails);
});
