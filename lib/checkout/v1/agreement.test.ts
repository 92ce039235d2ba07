import { describe, expect, test } from 'vitest';
import { saveCustomer } from '@/db/customers';
import { toRow } from '@/db/order-rows';
import { listSubscriptionsOfCustomer } from '@/db/subscriptions';
import { userIdOfToken } from '@/lib/auth/v1/login-with-amazon';
import { getCart } from '@/lib/cart/cart';
import { buyerReturned } from '@/lib/orders/place';
import { reconcileNow } from '@/lib/worker';
import { agreedBooks, buyerWith, reviewWidgets, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import {
  reviewAgreement,
  subscribeByRedirect,
  subscribeByWidgets,
  subscriberOf,
} from '@/test/subscriptions';
import { en } from '@/test/words';
import { leaveSubscription } from './agreement';
import { signCheckoutButton } from '../v2/redirect';
import { placeWidgetsOrder, quoteWidgets } from './widgets';

const coffee = { 'SUB-250-MONTHLY': 1 };
const mixed = { ...coffee, 'MUG-EVERYDAY': 1 };
const club = { 'CLUB-MONTHLY': 1 };

describe('in the United States', () => {
  const sandbox = useSandbox({ seed: true });

  describe.each([
    ['Checkout v1', subscribeByWidgets],
    ['Checkout v2', subscribeByRedirect],
  ])('%s', (_protocol, subscribe) => {
    test('one charge pays for the first period and the one-time goods, and renewals are for the plan alone', async () => {
      const subscriber = await subscribe(sandbox, mixed);
      const { status, plan, periods } = await subscriber.read();
      expect(status).toBe('active');
      expect(await subscriber.charges()).toEqual([periods[0]!.total.amount]);

      succeeded(await subscriber.act({ action: 'bill' }));
      expect((await subscriber.charges())[1]).toBe(plan.total.amount);
      expect(Number(plan.total.amount)).toBeLessThan(Number(periods[0]!.total.amount) - 24);
    });

    test('a free trial charges nothing, delivers the download and mails the terms', async () => {
      const subscriber = await subscribe(sandbox, club, { address: null });
      await reconcileNow();
      expect(toRow(subscriber.first.order)).toMatchObject({
        status: 'shipped',
        bill: { total: 0 },
      });
      expect(await subscriber.charges()).toEqual([]);
      expect((await subscriber.mails())[0]!.text).toContain(
        en('plan.every.month', { price: '$5.51', count: 1 }),
      );
    });

    test('a first order over the cap ends as that, and starts nothing', async () => {
      const subscriber = await subscribe(sandbox, { ...coffee, 'LEVER-MACHINE': 2 });
      expect(toRow(subscriber.first.order)).toMatchObject({
        status: 'abandoned',
        problem: 'monthly-cap',
      });
      expect((await subscriber.read()).status).toBe('abandoned');
    });

    test('a guest finds the subscription when they log in with the same Amazon account', async () => {
      const choice = { browserId: `guest of ${_protocol}` };
      const { id } = await subscribe(sandbox, coffee, choice);
      const { accessToken } = await sandbox.control.createOrderReference(choice);
      const amazonUserId = (await userIdOfToken(accessToken))!;
      const customer = await saveCustomer({ amazonUserId, name: null, email: null });
      expect(await listSubscriptionsOfCustomer(customer)).toMatchObject([{ id }]);
    });
  });

  test('without consent the server refuses, and the other goods can be bought alone', async () => {
    const { buyer, id, accessToken, place } = await reviewAgreement(sandbox, mixed, {
      consent: false,
    });
    expect(await place()).toMatchObject({ ok: false, code: 'consent-needed' });

    const { orderReferenceId } = succeeded(await leaveSubscription(buyer, id));
    const { quote } = succeeded(await quoteWidgets(buyer, { orderReferenceId, accessToken }, {}));
    const { file } = succeeded(await placeWidgetsOrder(buyer, quote.quoteId, false));
    expect(file.order.bill.lines).toMatchObject([{ sku: 'MUG-EVERYDAY' }]);
    expect(await agreedBooks(sandbox, file)).toMatchObject({ authorized: file.order.bill.total });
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
    expect(succeeded(await place()).file.order.wait?.for).toBe('card');
    await sandbox.control.call('PATCH', `/_control/billing-agreements/${id}`, { card: '1111' });
    const subscriber = await subscriberOf(sandbox, succeeded(await place()).file);
    expect((await subscriber.read()).status).toBe('active');
  });

  test.each([
    ['two-subscriptions', { ...coffee, ...club }],
    ['subscription-and-preorder', { ...coffee, 'TEAPOT-WOOD': 1 }],
  ])('a cart is refused with %s', async (code, goods) => {
    await expect(reviewAgreement(sandbox, goods)).rejects.toThrow(code);
    expect(await signCheckoutButton((await buyerWith(goods)).cartId)).toMatchObject({ code });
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
      const { order } = succeeded(await place(true)).file;
      expect(order.wait?.for).toBe('buyer');
      await sandbox.control.call('POST', `/_control/permissions/${id}/challenge`, {});
      const subscriber = await subscriberOf(sandbox, await buyerReturned(order, 'success'));
      expect((await subscriber.read()).status).toBe(status);
    },
  );

  test('another plan takes a new checkout in Checkout v2', async () => {
    const subscriber = await subscribeByRedirect(sandbox, coffee);
    const wish = {
      action: 'change-plan',
      sku: 'SUB-500-MONTHLY',
      total: '',
      firstCharge: '',
    } as const;
    expect(await subscriber.act(wish)).toMatchObject({ code: 'new-checkout' });
  });
});
