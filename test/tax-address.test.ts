import { describe, expect, test } from 'vitest';
import { findOrderByNumber } from '@/db/orders';
import { addressSchema } from '@/lib/amazon-pay/address';
import { placeWidgetsOrder, quoteWidgets } from '@/lib/checkout/v1/widgets';
import { orderJson } from '@/lib/orders/order-json';
import { buyerReturned } from '@/lib/orders/place';
import { changeSubscription } from '@/lib/subscriptions/change';
import { confirmNewChoices } from '@/lib/subscriptions/v1/new-choices';
import { loadFile } from '@/lib/subscriptions/subscription-file';
import {
  agreedBooks,
  buyerWith,
  orderByRedirect,
  orderByWidgets,
  reviewRedirect,
  succeeded,
} from './orders';
import { useSandbox } from './sandbox';
import {
  passUntil,
  reviewAgreement,
  subscribeByRedirect,
  subscribeByWidgets,
  subscriberOf,
} from './subscriptions';

const guide = { 'GUIDE-POUR-OVER': 1 };
const club = { 'CLUB-MONTHLY': 1 };
const coffee = { 'SUB-250-MONTHLY': 1 };
const at = (stateOrRegion, postalCode) =>
  addressSchema.parse({
    addressLine1: '1 Test Road',
    stateOrRegion,
    postalCode,
    countryCode: 'US',
  });
const [newYork, oregon] = [at('NY', '10001'), at('OR', '97201')];

async function nextRenewal(sandbox, subscriber) {
  const before = await loadFile(subscriber.id);
  await passUntil(sandbox, before.subscription.renewsOn);
  const { orderNumber } = (await subscriber.read()).periods.at(-1);
  return (await findOrderByNumber(orderNumber)).bill;
}

describe('with tax added', () => {
  const sandbox = useSandbox({ seed: true });
  const change = (what, id, choice) =>
    sandbox.control.call('PATCH', `/_control/${what}/${id}`, choice);

  async function checkOut(goods, choice, choices = {}) {
    const buyer = await buyerWith(goods);
    const kind = goods === coffee || goods === club ? 'BillingAgreement' : 'OrderReference';
    const { id, accessToken } = await sandbox.control[`create${kind}`](choice);
    const source = {
      [kind === 'OrderReference' ? 'orderReferenceId' : 'billingAgreementId']: id,
      accessToken,
    };
    const { quote } = succeeded(await quoteWidgets(buyer, source, choices));
    return { id, place: () => placeWidgetsOrder(buyer, quote.quoteId, false, accessToken) };
  }

  test.each([orderByWidgets, orderByRedirect])(
    '%o taxes a download where it is billed',
    async (order) => {
      const file = await order(sandbox, guide, { buyer: 'sunarti' });
      expect(orderJson(file)).toMatchObject({ taxRegion: 'US-CA', taxBasis: 'billing' });
      expect(await agreedBooks(sandbox, file)).toMatchObject({ captured: 644 });

      const unknown = await order(sandbox, guide, { buyer: 'sunarti', billingAddress: null });
      expect(orderJson(unknown)).toMatchObject({ taxRegion: 'US-WA', taxBasis: 'home' });
      expect(await agreedBooks(sandbox, unknown)).toMatchObject({ captured: 662 });
    },
  );

  test('the widgets price anew for a card from another state', async () => {
    const { id, place } = await checkOut(guide, { billingAddress: oregon });
    await change('order-references', id, { billingAddress: newYork });
    expect(await place()).toMatchObject({
      code: 'quote-changed',
      details: { quote: { tax: { amount: '0.53' } } },
    });
  });

  test('such a card does not pay in place of a declined one', async () => {
    const { id, place } = await checkOut(guide, { billingAddress: oregon, card: '3434' });
    await place();
    await change('order-references', id, { billingAddress: newYork, card: '1111' });
    const { file } = succeeded(await place());
    expect(orderJson(file)).toMatchObject({ status: 'abandoned', problem: 'changed' });
    expect(await agreedBooks(sandbox, file)).toMatchObject({ captured: 0 });
  });

  test.each([oregon, null])(
    'the redirect prices anew for such a card: %#',
    async (billingAddress) => {
      const { id, place } = await reviewRedirect(sandbox, guide, { billingAddress });
      await change('checkout-sessions', id, { billingAddress: newYork });
      expect(await place()).toMatchObject({ details: { quote: { taxRegion: 'US-NY' } } });
    },
  );

  test('the redirect charges nothing if the card changes after the order', async () => {
    const { id, place } = await reviewRedirect(sandbox, guide, { billingAddress: oregon });
    const { order } = succeeded(await place()).file;
    await change('checkout-sessions', id, { billingAddress: newYork });
    await sandbox.control.approveCheckoutSession(id);
    const file = await buyerReturned(order, 'success');
    expect(orderJson(file)).toMatchObject({ status: 'abandoned', problem: 'changed' });
    expect(await agreedBooks(sandbox, file)).toMatchObject({ authorizedAtAmazon: 0 });
  });

  test('an answer does not follow the buyer to another address', async () => {
    const choice = { address: at('Beaver', '97201') };
    const { id, place } = await checkOut({ 'MUG-EVERYDAY': 1 }, choice, { taxRegion: 'US-OR' });
    await change('order-references', id, { address: at('Empire', '10001') });
    expect(await place()).toMatchObject({ code: 'region-needed' });
  });

  test.each([subscribeByWidgets, subscribeByRedirect])(
    '%o renews a download where it is billed',
    async (subscribe) => {
      const subscriber = await subscribe(sandbox, club, { billingAddress: newYork });
      expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ taxRegion: 'US-NY' });
    },
  );

  test("a renewal with no billing address goes by the buyer's answer", async () => {
    const { place } = await checkOut(club, { billingAddress: null }, { taxRegion: 'US-OR' });
    const subscriber = await subscriberOf(sandbox, succeeded(await place()).file);
    expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ tax: 0, taxBasis: 'buyer' });
  });

  test('a new card moves the renewals of a download', async () => {
    const { id, accessToken, place } = await reviewAgreement(sandbox, club, {
      billingAddress: oregon,
    });
    const subscriber = await subscriberOf(sandbox, succeeded(await place()).file);
    await change('billing-agreements', id, { card: '4444', billingAddress: newYork });
    succeeded(await confirmNewChoices(await loadFile(subscriber.id), false, accessToken));
    expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ taxRegion: 'US-NY' });
  });

  test('downloads that begin with a parcel and no billing address renew where that went', async () => {
    const choice = { address: newYork, billingAddress: null };
    const subscriber = await subscribeByWidgets(sandbox, { ...club, 'MUG-EVERYDAY': 1 }, choice);
    expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ taxRegion: 'US-NY' });
  });

  test.each(['kept', 'not kept'])(
    'an answer whose address was %s ends with a move',
    async (kept) => {
      const { id, place } = await checkOut(
        coffee,
        { address: at('Beaver', '97201') },
        { taxRegion: 'US-OR' },
      );
      const subscriber = await subscriberOf(sandbox, succeeded(await place()).file);
      await changeSubscription(subscriber.id, ({ subscription: { plan } }) => {
        if (kept === 'not kept') delete plan.choices.taxRegionFor;
      });
      expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ taxRegion: 'US-OR' });

      await change('billing-agreements', id, { address: at('Empire', '10001') });
      await nextRenewal(sandbox, subscriber);
      expect(await subscriber.charges()).toHaveLength(2);
      const { trouble } = (await loadFile(subscriber.id)).subscription;
      expect(trouble).toMatchObject({ problem: 'undeliverable' });
    },
  );
});

describe.each([
  ['de', 7],
  ['jp', 8],
])('in %s', (region, rate) => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: region } });

  test(`coffee has ${rate}%, also by subscription`, async () => {
    const file = await orderByRedirect(sandbox, { 'HOUSE-250-WHOLE': 1 });
    expect(orderJson(file).taxByRate).toMatchObject([{ rate }]);
    const { parts } = await nextRenewal(sandbox, await subscribeByRedirect(sandbox, coffee));
    expect(parts.map(({ taxRate }) => taxRate)).toEqual([rate, rate]);
  });
});
