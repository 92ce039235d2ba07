import { describe, expect, onTestFinished, test } from 'vitest';
import { POST as bounce } from '@/app/api/checkout/(v1)/widgets/return/[number]/[claim]/route';
import { POST as bounceWithKey } from '@/app/api/checkout/(pay-jet)/widgets/return/[number]/[claim]/[key]/route';
import { listExchanges } from '@/db/wire-log';
import { drain } from '@/lib/jobs/background';
import { ship } from '@/lib/orders/actions';
import { downloadsOf } from '@/lib/orders/downloads';
import { buyerReturned } from '@/lib/orders/place';
import { standingOf } from '@/lib/orders/states';
import { settings } from '@/lib/settings';
import { changeSettings } from '@/test/database';
import { act, after, agreedBooks, buyerWith, mailsOf, succeeded } from '@/test/orders';
import { orderOnGateway, reviewOnGateway } from '@/test/pay-jet/driver';
import { useGatewayShop } from '@/test/pay-jet/shop';
import { orderByWidgets } from '@/test/v1/driver';
import { en } from '@/test/words';
import { placeAgain, placeWidgetsOrder, quoteWidgets } from '../v1/widgets';

const { sandbox, actionsOf } = useGatewayShop();
const mug = { 'MUG-EVERYDAY': 1 };
const teapot = { 'TEAPOT-WOOD': 1 };
const TOTAL = 2790;
const home = {
  name: 'Jörg Beispiel & Söhne',
  addressLine2: 'Musterstraße 1',
  city: 'Köln',
  postalCode: '50667',
  countryCode: 'DE',
};

const set = (variables) => onTestFinished(changeSettings(variables));
const challenge = (id: string) =>
  sandbox.control.call('POST', `/_control/permissions/${id}/challenge`, {});

test.each([
  ['a guest', ['payments:widget'], null],
  ['a customer', ['profile', 'payments:widget', 'payments:shipping_address'], 'Musterstraße 1'],
])('%s orders, and the street is known once Amazon shows it', async (_, scopes, street) => {
  const { quote, pay } = await reviewOnGateway(sandbox, mug, { address: home, scopes });
  expect(quote.shippingAddress).toMatchObject({ city: 'Köln', addressLine2: street });

  const { record } = succeeded(await pay());
  expect(record.order).toMatchObject({
    stage: { status: 'confirmed' },
    email: expect.stringContaining('@'),
    name: expect.any(String),
    shippingAddress: { name: 'Jörg Beispiel + Söhne', addressLine2: 'Musterstraße 1' },
  });
  expect(record.payment.permission.protocol).toBe('pay-jet');
  expect(await agreedBooks(sandbox, record)).toMatchObject({
    authorizedAtAmazon: TOTAL,
    captured: 0,
  });
});

test('the wire log has each call in plain text, and no secret', async () => {
  const { order } = await orderOnGateway(sandbox, mug, { address: home });
  await drain();
  const log = await listExchanges(order.id);
  expect(log.map(({ action }) => action).join(' ')).toBe('LGN SOD GOD SOD SCO GOD ATH');
  expect(log.at(-1).request).toContain(`Amount=${TOTAL}&Currency=EUR`);
  expect(log.at(-2)).toMatchObject({ context: { why: 'after-confirm' } });
  expect(log.at(-2).response).toContain('Köln');
  expect(JSON.stringify(log)).not.toMatch(/Atza|MAC=|[&"]Data=/i);
  expect(JSON.stringify(log)).not.toContain(settings().account.need('PAY_JET_HMAC_PASSWORD'));
});

test('with capture at once the money is taken in the one call', async () => {
  set({ AMAZON_PAY_CAPTURE: 'immediate' });
  const record = await orderOnGateway(sandbox, mug);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: TOTAL });
  expect(await actionsOf(record, 'capture.aspx')).toEqual([]);
});

test('a download is paid for and opens at once', async () => {
  const record = await orderOnGateway(sandbox, { 'GUIDE-JOURNAL': 1 }, { address: null });
  expect(downloadsOf(record)).toMatchObject([{ state: 'open' }]);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 400 });
  expect(record.payment.permission.state).toBe('closed');
});

test('a pre-order is authorized only when it ships', async () => {
  const record = await orderOnGateway(sandbox, teapot);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: 0 });
  await after(sandbox, 60 * 86_400, record);
  succeeded(await act(record, ship('all', {})));
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 11_500 });
});

test.each(['3434', '4545'])('after the card %s, the order goes on with another', async (card) => {
  const { id, place } = await reviewOnGateway(sandbox, mug, { card });
  expect(standingOf(succeeded(await place()).record.order)).toBe('declined');
  await sandbox.control.changeOrderReference(id, { card: '1111' });
  const { record } = succeeded(await place());
  expect(record.order.stage.status).toBe('confirmed');
  expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: TOTAL });
});

test.each([
  ['7373', 'confirmed', TOTAL],
  ['2323', 'abandoned', 0],
  ['0701', 'abandoned', 0],
])('with no reason code, the card %s ends %s', async (card, status, authorizedAtAmazon) => {
  const record = await orderOnGateway(sandbox, mug, { card });
  expect(record.order.stage.status).toBe(status);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon });
});

describe.each(['normal', 'drop'] as const)(
  'a pending authorization, with notifications %s',
  (ipn) => {
    test.each([
      ['0701', 'on-shipment', 'confirmed', 'confirmation'],
      ['0701', 'immediate', 'confirmed', 'confirmation'],
      ['4354', 'on-shipment', 'declined', 'payment-trouble'],
    ])('on the card %s, captured %s, ends %s', async (card, capture, standing, mail) => {
      set({ AMAZON_PAY_CAPTURE: capture });
      await sandbox.control.payJet.setAccount({ authorizationTimeout: 60 });
      await sandbox.control.setFaults({ ipn });
      const record = await orderOnGateway(sandbox, mug, { card });
      expect(record.order.stage).toMatchObject({ status: 'pending', acceptedAt: expect.any(Date) });

      expect(standingOf((await after(sandbox, 60, record)).order)).toBe(standing);
      expect(await mailsOf(record)).toEqual([mail]);
      expect(await actionsOf(record, 'ATH')).toHaveLength(1);
      await agreedBooks(sandbox, record);
    });
  },
);

describe('the bank’s challenge', () => {
  async function challenged(card: string, goods: object = mug) {
    const review = await reviewOnGateway(sandbox, goods, { card });
    const { record } = succeeded(await review.place(true));
    expect(standingOf(record.order)).toBe('awaiting-buyer');
    return { ...review, record };
  }

  test.each([
    ['3220', 'success', 'confirmed', TOTAL],
    ['8320', 'failure', 'declined', 0],
    ['4440', 'failure', 'declined', 0],
  ] as const)('of the card %s returns as a %s', async (card, claim, standing, authorized) => {
    const { id, record } = await challenged(card);
    expect((await challenge(id)).returnUrl).toContain(`/return/${record.order.number}/${claim}?`);
    expect(standingOf((await buyerReturned(record.order, claim)).order)).toBe(standing);
    expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: authorized });
  });

  test('that was passed is not failed by saying so', async () => {
    const { id, record } = await challenged('3220');
    await challenge(id);
    expect(standingOf((await buyerReturned(record.order, 'failure')).order)).toBe('confirmed');
  });

  test('that was failed is not passed by saying so, and another card mends it', async () => {
    const { id, record, place } = await challenged('8320');
    await challenge(id);
    expect(standingOf((await buyerReturned(record.order, 'success')).order)).toBe('declined');
    await sandbox.control.changeOrderReference(id, { card: '3220' });
    await place(true);
    await challenge(id);
    expect(standingOf((await buyerReturned(record.order, 'success')).order)).toBe('confirmed');
    expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: TOTAL });
  });

  test('leaves a pre-order standing on its open reference', async () => {
    const { id, record } = await challenged('3220', teapot);
    await challenge(id);
    expect(standingOf((await buyerReturned(record.order, 'success')).order)).toBe('confirmed');
    expect(await actionsOf(record, 'ATH')).toEqual([]);
  });

  test('with no return is decided by a charge, once the buyer’s time is up', async () => {
    const [passed, left] = [await challenged('3220'), await challenged('3220')];
    await challenge(passed.id);
    expect(standingOf((await after(sandbox, 600, left.record)).order)).toBe('awaiting-buyer');
    expect(standingOf((await after(sandbox, 3600, passed.record)).order)).toBe('confirmed');
    const { order, payment } = await after(sandbox, 3700, left.record);
    expect([order.stage.status, payment.permission.state]).toEqual(['abandoned', 'canceled']);
  });

  test('brings back a guest who came by a mail, with a form or without', async () => {
    await sandbox.control.payJet.setAccount({ authorizationTimeout: 60 });
    const placed = await orderOnGateway(sandbox, mug, { card: '4354' });
    const { order, payment } = await after(sandbox, 60, placed);
    await sandbox.control.changeOrderReference(payment.permission.amazonId, { card: '3220' });
    await placeAgain(order, true, { customerId: null });

    const { returnUrl } = await challenge(payment.permission.amazonId);
    const path = `${settings().appUrl}/api/checkout/widgets/return/${order.number}/success`;
    expect(returnUrl).toContain(`${path}/${order.accessKey}?`);
    const params = Promise.resolve({
      number: order.number,
      claim: 'success',
      key: order.accessKey,
    });
    const replies = [
      await bounceWithKey(new Request(returnUrl), { params }),
      bounce(new Request(path, { method: 'POST', body: 'Len=8&Data=junk' })),
    ];
    expect(replies.map(({ status, headers }) => [status, headers.get('location')])).toEqual([
      [303, `${path}?key=${order.accessKey}`],
      [303, path],
    ]);
  });
});

test('a subscription is refused in plain words', async () => {
  set({ AMAZON_PAY_REGION: 'us' });
  const buyer = await buyerWith({ 'SUB-250-2WEEKS': 1 });
  const { id, accessToken } = await sandbox.control.createBillingAgreement();
  expect(await quoteWidgets(buyer, { billingAgreementId: id, accessToken }, {})).toMatchObject({
    message: en('checkoutProblems.no-subscriptions'),
  });
});

test('a wrong token, or none, does not spoil the reference for the right one', async () => {
  const buyer = await buyerWith(mug);
  const own = await sandbox.control.createOrderReference();
  const other = await sandbox.control.createOrderReference();
  const ask = (accessToken) => quoteWidgets(buyer, { orderReferenceId: own.id, accessToken }, {});
  expect(await ask(undefined)).toMatchObject({ code: 'signed-out' });
  expect(await ask('Atza|expired')).toMatchObject({ code: 'signed-out' });
  expect(await ask('Atza|x&Amount=1')).toMatchObject({ code: 'amazon-refused' });
  expect(await ask(other.accessToken)).toMatchObject({ code: 'not-yours' });
  const both = await Promise.all([ask(own.accessToken), ask(own.accessToken)]);
  expect(both).toMatchObject([{ ok: true }, { ok: true }]);
});

test('each order keeps its way to pay, whichever way the setting changes', async () => {
  const onGateway = await orderOnGateway(sandbox, mug);
  const begun = await reviewOnGateway(sandbox, mug);
  const undo = changeSettings({ AMAZON_PAY_GATEWAY: 'direct' });
  const direct = await orderByWidgets(sandbox, mug);
  succeeded(await act(onGateway, ship('all', {})));
  const { record: finished } = succeeded(
    await placeWidgetsOrder(begun.buyer, begun.quote.quoteId, false),
  );
  undo();
  succeeded(await act(direct, ship('all', {})));

  expect(await actionsOf(onGateway, 'capture.aspx')).toHaveLength(1);
  expect([direct, finished].map(({ payment }) => payment.permission.protocol)).toEqual([
    'v1',
    'v1',
  ]);
  expect(finished.order.stage.status).toBe('confirmed');
  expect(await agreedBooks(sandbox, direct)).toMatchObject({ captured: TOTAL });
});
