import { eq } from 'drizzle-orm';
import { describe, expect, test, vi } from 'vitest';
import { transaction } from '@/db/connection';
import { toRow } from '@/db/order-rows';
import { prices } from '@/db/schema/catalog';
import { addressSchema } from '@/lib/amazon-pay/address';
import { CheckoutClient } from '@/lib/amazon-pay/v2/client';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import { addToCart, getCart } from '@/lib/cart/cart';
import { toPrice } from '@/lib/money';
import { NoTurn } from '@/lib/payments/quotas';
import { paymentIntents } from '@/lib/payments/v2/gateway';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { after, agreedBooks, buyerWith, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { completionSchema, placeBuyNowOrder, quoteBuyNow } from './buy-now';
import { termsFor } from './session';

const mug = { 'MUG-EVERYDAY': 1 };

/** A buyer who has pressed "Pay now". `tamper` and `quotedFor` are what a browser could falsify. */
async function payInPopup(
  sandbox,
  { goods = mug, choices = {}, card, billingAddress, entries, tamper, quotedFor } = {},
) {
  const buyer = await buyerWith(goods);
  const { lines } = await getCart(buyer.cartId);
  const { intent, asynchronous } = termsFor({ lines });
  const paymentDetails = {
    paymentIntent: paymentIntents[intent],
    canHandlePendingAuthorization: asynchronous,
  };
  const button = {
    productType: lines.some(({ ships }) => ships) ? 'PayAndShip' : 'PayOnly',
    checkoutSessionConfig: {
      storeId: settings().account.need('AMAZON_PAY_STORE_ID'),
      paymentDetails,
    },
  };
  const {
    id,
    onInitCheckout: { shippingAddress },
  } = await sandbox.control.openBuyNow(button, { card, billingAddress });
  const address = shippingAddress && addressSchema.parse({ ...shippingAddress, ...quotedFor });
  const { quote } = succeeded(await quoteBuyNow(buyer, address, choices));
  const cart = { ...quote.cartDetails, ...tamper };
  const event = await sandbox.control.payBuyNow(id, { cart, ...entries });
  const place = (change) =>
    placeBuyNowOrder(buyer, quote.quoteId, completionSchema.parse({ ...event, ...change }));
  return { id, buyer, quote, place };
}

describe('with tax added', () => {
  const sandbox = useSandbox({ seed: true });

  test('a download is taxed where it is billed, and not paid from another state', async () => {
    const [california, oregon] = ['CA', 'OR'].map((stateOrRegion) =>
      addressSchema.parse({ stateOrRegion, countryCode: 'US' }),
    );
    const pay = (quoted) =>
      payInPopup(sandbox, {
        goods: { 'GUIDE-POUR-OVER': 1 },
        billingAddress: california,
        choices: { billingAddress: quoted },
      });
    const billOf = async (quoted) => succeeded(await (await pay(quoted)).place()).record.order.bill;
    expect(await billOf(california)).toMatchObject({ tax: 44, taxBasis: 'billing' });
    expect(await billOf(undefined)).toMatchObject({ tax: 62, taxBasis: 'home' });

    const { place } = await pay(oregon);
    expect(await place()).toMatchObject({ code: 'quote-changed' });
    const { record } = succeeded(await place({ billingAddress: oregon }));
    expect(record.order.stage.status).toBe('abandoned');
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 0 });
  });

  test('a double click is one order, with its gift details, and Amazon gets its number', async () => {
    const entries = { giftMessage: '🎁'.repeat(100), freeForm: ' Ring twice ' };
    const { place } = await payInPopup(sandbox, {
      choices: { giftWrap: 'kraft', promoCode: 'freeship' },
      entries,
    });
    const [first, second] = await Promise.all([place(), place()]);
    const { order, payment } = succeeded(first).record;

    expect(succeeded(second).record.order.id).toBe(order.id);
    expect(toRow(order)).toMatchObject({
      status: 'confirmed',
      wishes: {
        gift: { message: entries.giftMessage, sender: { city: 'Seattle' } },
        instructions: 'Ring twice',
      },
    });
    expect(await agreedBooks(sandbox, first.record)).toMatchObject({ authorizedAtAmazon: 3032 });
    const { merchantMetadata } = await checkoutApi().getChargePermission(
      payment.permission.amazonId,
    );
    expect(merchantMetadata.merchantStoreName).toBe(store.name);
  });

  test('a click that gets no turn while its twin pays is not told that nothing was charged', async () => {
    const { place } = await payInPopup(sandbox);
    vi.spyOn(CheckoutClient.prototype, 'getCheckoutSession').mockImplementationOnce(async () => {
      succeeded(await place());
      throw new NoTurn();
    });
    expect(succeeded(await place()).record.order.stage.status).toBe('confirmed');
  });

  test.each([
    [{ 'GUIDE-POUR-OVER': 1 }, 'shipped', { captured: 662 }],
    [{ 'TEAPOT-WOOD': 1 }, 'confirmed', { authorized: 0 }],
  ])('%o is paid for on its own terms', async (goods, status, books) => {
    const { record } = succeeded(await (await payInPopup(sandbox, { goods })).place());
    expect(record.order.stage.status).toBe(status);
    expect(await agreedBooks(sandbox, record)).toMatchObject(books);
  });

  test.each([
    [
      'total',
      { tamper: { totalBaseAmount: toPrice(100, 'USD'), totalChargeAmount: toPrice(941, 'USD') } },
    ],
    ['address', { quotedFor: { stateOrRegion: 'OR' } }],
  ])('a tampered %s buys nothing', async (_what, falsified) => {
    const before = await sandbox.control.ledger();
    const { place, buyer } = await payInPopup(sandbox, falsified);
    expect(succeeded(await place()).record.order.stage.status).toBe('abandoned');
    expect(await sandbox.control.ledger()).toEqual(before);
    expect((await getCart(buyer.cartId)).lines).toHaveLength(1);
  });

  test.each([
    [{ checkboxes: [] }, 'terms-not-accepted'],
    [{ checkboxes: [{ template: 'MERCHANT_DISCLOSURE', isChecked: false }] }, 'terms-not-accepted'],
    [{ giftMessage: { text: `${'🎁'.repeat(100)}!` } }, 'message-too-long'],
    [{ freeForm: 'x'.repeat(151) }, 'instructions-too-long'],
    [{ giftWrapDetails: { selectedGiftWrapId: 'cloth' } }, 'quote-changed'],
    [{ amazonCheckoutSessionId: '00000000-0000-4000-8000-000000000000' }, 'not-yours'],
  ])('the server itself refuses %#', async (change, code) => {
    expect(await (await payInPopup(sandbox)).place(change)).toMatchObject({ code });
  });

  test('a session that has paid for one cart cannot pay for another', async () => {
    const [mine, theirs] = [await payInPopup(sandbox), await payInPopup(sandbox)];
    succeeded(await theirs.place());
    expect(await mine.place({ amazonCheckoutSessionId: theirs.id })).toMatchObject({ ok: false });
  });

  test('a cart that changes while the popup is open is not charged', async () => {
    const { buyer, place } = await payInPopup(sandbox);
    await addToCart(buyer.cartId, 'KETTLE', 1);
    expect(await place()).toMatchObject({ code: 'quote-changed' });
  });

  test('a total above what Amazon takes at once is refused', async () => {
    await transaction((tx) =>
      tx.update(prices).set({ amount: 4_000_000 }).where(eq(prices.sku, 'GRINDER')),
    );
    const address = { countryCode: 'US', stateOrRegion: 'OR', postalCode: '97201' };
    expect(await quoteBuyNow(await buyerWith({ GRINDER: 4 }), address, {})).toMatchObject({
      kind: 'invalid',
      code: 'total-over-limit',
    });
  });

  test('a subscription is refused', async () => {
    const buyer = await buyerWith({ 'CLUB-MONTHLY': 1 });
    expect(await quoteBuyNow(buyer, null, {})).toMatchObject({ code: 'one-time-only' });
  });

  test.each([
    ['3064', 'abandoned', 'buyer-canceled'],
    ['3434', 'abandoned', 'card'],
    ['4545', 'abandoned', 'card'],
    ['2323', 'abandoned', 'rejected'],
    ['5656', 'canceled', 'timed-out'],
    ['0701', 'confirmed', null],
    ['4354', 'canceled', 'card'],
  ])('card %s ends as %s', async (card, status, problem) => {
    const { record } = succeeded(await (await payInPopup(sandbox, { card })).place());
    expect(toRow((await after(sandbox, 60, record)).order)).toMatchObject({ status, problem });
  });

  test('the order number reaches Amazon although the first tries fail', async () => {
    const { place } = await payInPopup(sandbox);
    await sandbox.control.setFaults({
      calls: [{ action: 'UpdateChargePermission', mode: 'error', times: 99 }],
    });
    const { record } = succeeded(await place());
    expect(record.order.stage.status).toBe('pending');

    await sandbox.control.setFaults();
    expect((await after(sandbox, 0, record)).order.stage.status).toBe('confirmed');
    expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: 3241 });
  });
});

describe('with tax included', () => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: 'de' } });
  const goods = { ...mug, 'GUIDE-POUR-OVER': 1 };

  test('the totals pass Amazon’s check', async () => {
    const choices = { giftWrap: 'cloth', promoCode: 'WELCOME10', deliveryOption: 'express' };
    const { record } = succeeded(await (await payInPopup(sandbox, { goods, choices })).place());
    expect(record.order.bill.tax).toBeGreaterThan(0);
    expect((await agreedBooks(sandbox, record)).authorizedAtAmazon).toBe(record.order.bill.total);
  });

  test('a download needs the right of withdrawal waived', async () => {
    const { place } = await payInPopup(sandbox, {
      goods,
      entries: { checked: ['MERCHANT_DISCLOSURE'] },
    });
    expect(await place()).toMatchObject({ code: 'terms-not-accepted' });
  });
});
