import { describe, expect, test } from 'vitest';
import { claimCheckout } from '@/db/checkouts';
import { saveCustomer } from '@/db/customers';
import { findOrderByNumber } from '@/db/orders';
import { deleteCheckoutsBefore } from '@/db/retention';
import { listExchanges } from '@/db/wire-log';
import { mws } from '@/lib/amazon/v1/clients';
import { userIdOfToken } from '@/lib/auth/v1/login-with-amazon';
import { DAY, fromNow, now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { rightTo } from '@/lib/orders/access';
import { linkToOrder } from '@/lib/orders/links';
import { clientOptions } from '@/lib/payments/client-options';
import { after, buyerWith, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { subscriberOf } from '@/test/subscriptions';
import { reviewAgreement, reviewWidgets, subscribeByWidgets } from '@/test/v1/driver';
import { leaveSubscription } from './agreement';
import { placeAgain, placeWidgetsOrder, quoteWidgets } from './widgets';

// e2e/access.spec.ts walks the routes. These are the cases that no route can set up.

const mug = { 'MUG-EVERYDAY': 1 };
const coffee = { 'SUB-250-MONTHLY': 1 };
const notYours = { ok: false, code: 'not-yours' };

const amazon = () => mws(clientOptions('test', 'buyer'));
const newCustomer = async (amazonUserId = randomId()) =>
  (await saveCustomer({ amazonUserId, name: null, email: null })).id;

describe('in the United States', () => {
  const sandbox = useSandbox({ seed: true });

  test('a checkout that a stranger has started on a forgotten id opens nothing', async () => {
    const { amazonId } = await subscribeByWidgets(sandbox, coffee);
    await deleteCheckoutsBefore(fromNow(DAY));
    const stranger = await buyerWith({ ...coffee, ...mug });
    const ids = { orderId: randomId(), orderNumber: randomId() };
    await claimCheckout({ amazonId, cartId: stranger.cartId, ...ids, createdAt: now() });
    expect(await leaveSubscription(stranger, amazonId)).toMatchObject(notYours);

    const draft = await amazon().createOrderReferenceForId({
      Id: amazonId,
      IdType: 'BillingAgreement',
    });
    const source = { orderReferenceId: draft.AmazonOrderReferenceId };
    expect(await quoteWidgets(stranger, source, {})).toMatchObject(notYours);
  });

  test('nor does an agreement that this database has never heard of', async () => {
    const { id } = await sandbox.control.createBillingAgreement();
    await amazon().confirmBillingAgreement({ AmazonBillingAgreementId: id });
    const stranger = await buyerWith({ ...coffee, ...mug });
    expect(await leaveSubscription(stranger, id)).toMatchObject(notYours);
    expect(await quoteWidgets(stranger, { billingAgreementId: id }, {})).toMatchObject(notYours);
  });

  test('a stranger who is first to present an agreement’s draft does not take it', async () => {
    const { buyer, id } = await reviewAgreement(sandbox, { ...coffee, ...mug }, { consent: false });
    const { orderReferenceId } = succeeded(await leaveSubscription(buyer, id));
    const source = { orderReferenceId };
    expect(await quoteWidgets(await buyerWith(mug), source, {})).toMatchObject(notYours);
    expect(await quoteWidgets(buyer, source, {})).toMatchObject({ ok: true });
  });

  test('a guest’s checkout becomes the account’s when they log in and go on', async () => {
    const { buyer, id, place } = await reviewWidgets(sandbox, mug);
    const customer = { ...buyer, customerId: await newCustomer() };
    const { quote } = succeeded(await quoteWidgets(customer, { orderReferenceId: id }, {}));

    expect(await place()).toMatchObject({ code: 'unknown-quote' });
    const next = { ...buyer, customerId: await newCustomer() };
    expect(await placeWidgetsOrder(next, quote.quoteId, false)).toMatchObject({
      code: 'unknown-quote',
    });
    expect(await placeWidgetsOrder(customer, quote.quoteId, false)).toMatchObject({ ok: true });
  });

  test('after a logout the cart does not pay twice, and is not told which order is in the way', async () => {
    const { buyer, quote } = await reviewWidgets(sandbox, mug);
    await sandbox.control.setFaults({ calls: [{ action: 'Authorize', mode: 'drop-reply' }] });
    await placeWidgetsOrder({ ...buyer, customerId: await newCustomer() }, quote.quoteId, false);
    await sandbox.control.setFaults();

    const { id } = await sandbox.control.createOrderReference();
    const again = succeeded(await quoteWidgets(buyer, { orderReferenceId: id }, {}));
    expect(await placeWidgetsOrder(buyer, again.quote.quoteId, false)).toMatchObject({
      code: 'already-paid',
      details: undefined,
    });
  });

  test('the Amazon account that pays for a guest’s subscription has all its orders, with no key', async () => {
    const { accessToken, place } = await reviewAgreement(sandbox, coffee);
    const subscriber = await subscriberOf(sandbox, succeeded(await place()).record);
    succeeded(await subscriber.act({ action: 'bill' }));
    const payer = { customerId: await newCustomer(await userIdOfToken(accessToken)) };

    const { periods } = await subscriber.read();
    expect(periods).toHaveLength(2);
    for (const { orderNumber } of periods) {
      const order = await findOrderByNumber(orderNumber);
      expect(await linkToOrder(order, '', payer)).toBe(`/orders/${orderNumber}`);
      expect(await rightTo(order, { customerId: await newCustomer() })).toBeNull();
    }
  });
});

describe('in the United Kingdom', () => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: 'uk' } });

  test.each([
    ['no key for the logged-in owner', true],
    ['the key for somebody who came by a mail', false],
  ])('the way back from the bank has %s', async (_what, isOwner) => {
    const { buyer, id, quote } = await reviewWidgets(sandbox, mug, { card: '4354' });
    const owner = { ...buyer, customerId: await newCustomer() };
    const { record } = succeeded(await placeWidgetsOrder(owner, quote.quoteId, false));
    const { order } = await after(sandbox, 60, record);
    await sandbox.control.changeOrderReference(id, { card: '3220' });
    await placeAgain(order, true, isOwner ? owner : { customerId: null });

    const sent = (await listExchanges(order.id)).map(({ request }) => request).join();
    expect(sent).toContain('SuccessUrl');
    expect(sent.includes(order.accessKey)).toBe(!isOwner);
  });
});
