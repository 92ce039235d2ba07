import { describe, expect, test } from 'vitest';
import { saveCustomer } from '@/db/customers';
import { listSubscriptionsOfCustomer } from '@/db/subscriptions';
import { mws } from '@/lib/amazon/v1/clients';
import { userIdOfToken } from '@/lib/auth/v1/login-with-amazon';
import { addToCart, getCart } from '@/lib/cart/cart';
import { buyerReturned } from '@/lib/orders/place';
import { agreedBooks, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { subscriberOf } from '@/test/subscriptions';
import { reviewAgreement, reviewWidgets } from '@/test/v1/driver';
import { waysWith } from '@/test/ways';
import { leaveSubscription } from './agreement';
import { placeWidgetsOrder, quoteWidgets } from './widgets';

const coffee = { 'SUB-250-MONTHLY': 1 };
const mixed = { ...coffee, 'MUG-EVERYDAY': 1 };
const club = { 'CLUB-MONTHLY': 1 };

describe('in the United States', () => {
  const sandbox = useSandbox({ seed: true });

  test.each(waysWith('subscriptions'))(
    'a guest on $name finds the subscription when they log in with the same Amazon account',
    async (way) => {
      const choice = { browserId: `guest of ${way.name}` };
      const { id } = await way.subscribe(sandbox, coffee, choice);
      const { accessToken } = await sandbox.control.createOrderReference(choice);
      const amazonUserId = (await userIdOfToken(accessToken))!;
      const customer = await saveCustomer({ amazonUserId, name: null, email: null });
      expect(await listSubscriptionsOfCustomer(customer)).toMatchObject([{ id }]);
    },
  );

  test('without consent the server refuses, and the other goods can be bought alone', async () => {
    const { buyer, id, accessToken, place } = await reviewAgreement(sandbox, mixed, {
      consent: false,
    });
    expect(await place()).toMatchObject({ ok: false, code: 'consent-needed' });

    const { orderReferenceId } = succeeded(await leaveSubscription(buyer, id));
    const { quote } = succeeded(await quoteWidgets(buyer, { orderReferenceId, accessToken }, {}));
    const { record } = succeeded(await placeWidgetsOrder(buyer, quote.quoteId, false));
    expect(record.order.bill.lines).toMatchObject([{ sku: 'MUG-EVERYDAY' }]);
    expect(await agreedBooks(sandbox, record)).toMatchObject({
      authorized: record.order.bill.total,
    });
  });

  test('an order reference whose reply is lost is not asked for again', async () => {
    const { buyer, id } = await reviewAgreement(sandbox, mixed, { consent: false });
    const action = 'CreateOrderReferenceForId';
    await sandbox.control.setFaults({ calls: [{ action, mode: 'drop-reply', times: 1 }] });
    const sent = async () =>
      JSON.stringify(await sandbox.control.call('GET', `/_control/calls?action=${action}`));

    expect(await leaveSubscription(buyer, id)).toMatchObject({ code: 'start-again' });
    const calls = await sent();
    expect(await leaveSubscription(buyer, id)).toMatchObject({ code: 'start-again' });
    expect(await sent()).toBe(calls);
    expect((await getCart(buyer.cartId)).lines).toMatchObject([{ sku: 'MUG-EVERYDAY' }]);
  });

  test('a card that fails validation starts no trial, and another card does', async () => {
    const { id, place } = await reviewAgreement(sandbox, club, { address: null, card: '3434' });
    expect(succeeded(await place()).record.order.wait?.for).toBe('card');
    await sandbox.control.call('PATCH', `/_control/billing-agreements/${id}`, { card: '1111' });
    const subscriber = await subscriberOf(sandbox, succeeded(await place()).record);
    expect((await subscriber.read()).status).toBe('active');
  });

  test('a subscription is not sold on an order reference, nor other goods on an agreement', async () => {
    await expect(reviewWidgets(sandbox, coffee)).rejects.toThrow('agreement-needed');
    await expect(reviewAgreement(sandbox, { 'MUG-EVERYDAY': 1 })).rejects.toThrow('start-again');
  });
});

describe('in Germany', () => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: 'de' } });

  test.each([
    ['3220', 'active'],
    ['8320', 'starting'],
  ])(
    'a trial with card %s is %s after its challenge, whatever the buyer claims',
    async (card, status) => {
      const { id, place } = await reviewAgreement(sandbox, club, { address: null, card });
      const { order } = succeeded(await place(true)).record;
      expect(order.wait?.for).toBe('buyer');
      await sandbox.control.call('POST', `/_control/permissions/${id}/challenge`, {});
      const subscriber = await subscriberOf(sandbox, await buyerReturned(order, 'success'));
      expect((await subscriber.read()).status).toBe(status);
    },
  );
});

describe('in the United Kingdom', () => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: 'uk' } });

  test.each([
    [coffee, {}, '14.45'],
    [{ 'CLUB-MONTHLY': 1 }, { address: null }, '4.00'],
    [{ ...coffee, 'MUG-EVERYDAY': 1 }, {}, undefined],
  ])('the bank is told an amount only if each charge is that: %o', async (goods, choice, told) => {
    const { id, place } = await reviewAgreement(sandbox, goods, choice);
    succeeded(await place());
    const agreement = await mws().getBillingAgreementDetails({ AmazonBillingAgreementId: id });
    expect(agreement.BillingAgreementType).toBe('MerchantInitiatedTransaction');
    expect(agreement.SubscriptionAmount?.Amount).toBe(told);
  });

  test('an agreement that was told an amount is not used for another', async () => {
    const { buyer, id, accessToken, place } = await reviewAgreement(sandbox, coffee, {
      consent: false,
    });
    expect(await place()).toMatchObject({ code: 'consent-needed' });
    await sandbox.control.call('PATCH', `/_control/billing-agreements/${id}`, { consent: true });
    await addToCart(buyer.cartId, 'MUG-EVERYDAY', 1);
    const source = { billingAgreementId: id, accessToken };
    const { quote } = succeeded(await quoteWidgets(buyer, source, {}));
    expect(await placeWidgetsOrder(buyer, quote.quoteId, false)).toMatchObject({
      code: 'start-again',
    });
  });
});
