import { eq } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { db, transaction } from '@/db/connection';
import { prices, variants } from '@/db/schema/catalog';
import { toRow } from '@/db/order-rows';
import { mws } from '@/lib/amazon/v1/clients';
import { addToCart } from '@/lib/cart/cart';
import { listPlanChanges } from '@/lib/subscriptions/plan-change';
import { loadFile } from '@/lib/subscriptions/subscription-file';
import { buyerWith, reviewRedirect, reviewWidgets, succeeded } from '@/test/orders';
import { changeSettings } from '@/test/database';
import { useSandbox } from '@/test/sandbox';
import { reviewAgreement, subscribeByRedirect, subscribeByWidgets } from '@/test/subscriptions';
import { quoteBuyNow } from './v2/buy-now';
import { signCheckoutButton } from './v2/redirect';
import { placeWidgetsOrder, quoteWidgets } from './v1/widgets';

const download = { address: null };

describe('in the United States', () => {
  const sandbox = useSandbox({ seed: true });
  beforeAll(() =>
    transaction(async () => {
      await db().update(prices).set({ amount: 4_000_000 }).where(eq(prices.sku, 'KETTLE'));
      await db().update(variants).set({ stock: 10 }).where(eq(variants.sku, 'KETTLE'));
    }),
  );

  test('a total above what Amazon takes at once is refused, by its limit', async () => {
    const refusal = /^total-over-limit: .*\$150,000\.00/;
    await expect(reviewWidgets(sandbox, { KETTLE: 4 })).rejects.toThrow(refusal);
    await expect(reviewRedirect(sandbox, { KETTLE: 4 })).rejects.toThrow(refusal);
    const address = { countryCode: 'US', stateOrRegion: 'OR', postalCode: '97201' };
    expect(await quoteBuyNow(await buyerWith({ KETTLE: 4 }), address, {})).toMatchObject({
      kind: 'invalid',
      code: 'total-over-limit',
    });
    succeeded(await (await reviewWidgets(sandbox, { KETTLE: 3 })).place());
  });

  test.each([
    ['Checkout v1', subscribeByWidgets, 13, '$500.00'],
    ['Checkout v2', subscribeByRedirect, 25, '$1,000.00'],
  ])('%s starts no trial that it could never charge', async (_name, subscribe, count, cap) => {
    const refused = subscribe(sandbox, { 'CLUB-YEARLY': count }, download);
    await expect(refused).rejects.toThrow('plan-over-limit');
    await expect(refused).rejects.toThrow(cap);
    const subscriber = await subscribe(sandbox, { 'CLUB-YEARLY': 2 }, download);
    expect((await subscriber.read()).status).toBe('active');
  });

  test('no plan above the cap is offered to a subscriber', async () => {
    const offered = async (count) => {
      const { id } = await subscribeByWidgets(sandbox, { 'CLUB-MONTHLY': count }, download);
      return (await listPlanChanges(await loadFile(id))).map(({ plan }) => plan.line.sku);
    };
    expect(await offered(1)).toContain('CLUB-YEARLY');
    expect(await offered(13)).not.toContain('CLUB-YEARLY');
  });

  test.each([
    ['MUG-EVERYDAY', ['name', 'email', 'phoneNumber']],
    ['CLUB-MONTHLY', ['name', 'email', 'phoneNumber', 'billingAddress']],
  ])('a checkout of %s leaves no scope to Amazon’s default', async (sku, scopes) => {
    const { button } = succeeded(await signCheckoutButton((await buyerWith({ [sku]: 1 })).cartId));
    expect(JSON.parse(button.payloadJSON).scopes).toEqual(scopes);
  });

  test('a refusal is no outage, and an outage is no refusal', async () => {
    const { place } = await reviewWidgets(sandbox, { 'MUG-EVERYDAY': 1 });
    const undo = changeSettings({ AMAZON_MWS_SECRET_KEY: 'wrong' });
    expect(await place()).toMatchObject({
      kind: 'conflict',
      code: 'amazon-refused',
      details: { reason: 'SignatureDoesNotMatch' },
    });
    undo();

    await sandbox.control.setFaults({ calls: [{ action: '*', mode: 'error' }] });
    expect(await place()).toMatchObject({ kind: 'unavailable', code: 'amazon-unavailable' });
  });
});

describe('in the United Kingdom', () => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: 'uk' } });
  const coffee = { 'SUB-250-MONTHLY': 1 };

  test('a cap that Amazon does not publish is taken from the permission', async () => {
    const subscriber = await subscribeByRedirect(sandbox, { 'CLUB-YEARLY': 30 }, download);
    expect(toRow(subscriber.first.order)).toMatchObject({
      status: 'abandoned',
      problem: 'monthly-cap',
    });
    expect((await subscriber.read()).status).toBe('abandoned');
  });

  test.each([
    [coffee, {}, '14.45'],
    [{ 'CLUB-MONTHLY': 1 }, download, '4.00'],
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
