import { describe, expect, onTestFinished, test } from 'vitest';
import type { Choices } from '@/db/schema/shapes/bill';
import { addressSchema } from '@/lib/amazon-pay/address';
import { getCart } from '@/lib/cart/cart';
import { findOffer, placeOffer } from '@/lib/checkout/place';
import { claim, createQuote } from '@/lib/checkout/quote';
import { randomId } from '@/lib/ids';
import { cancel, refund, ship } from '@/lib/orders/actions';
import { changeOrder } from '@/lib/orders/change';
import { orderJson } from '@/lib/orders/order-json';
import { priceLines } from '@/lib/pricing/price';
import { regionConfig, storeFaults } from '@/lib/pricing/store';
import { fail } from '@/lib/result';
import { reconcileNow } from '@/lib/worker';
import { store } from '@/store.config';
import { act, after, buyerWith, succeeded } from './orders';
import { useSandbox } from './sandbox';
import { placeOrder } from './ways';
import { en } from './words';

// The entries of store.config.ts that docs/recipes.md uses.

const sandbox = useSandbox({ seed: true });
const mug = { 'MUG-EVERYDAY': 1 };
const at = (stateOrRegion: string) =>
  addressSchema.parse({ addressLine1: '1 Example Street', countryCode: 'US', stateOrRegion });

function configure<Part extends object>(part: Part, entries: Partial<Part>) {
  Object.assign(part, entries);
  onTestFinished(() => Object.keys(entries).forEach((key) => Reflect.deleteProperty(part, key)));
}

describe('a field of the shop’s own', () => {
  const check = (value: string) => (/^PO-\d+$/.test(value) ? undefined : 'Not a purchase order');
  const checkoutFields = [
    { id: 'po', label: 'Purchase order', example: 'PO-1', required: true, check },
    { id: 'constructor', label: 'Builder', example: 'Bob' },
  ];

  async function quoteWith(fields: Choices['fields']) {
    configure(regionConfig(), { checkoutFields });
    const buyer = await buyerWith(mug);
    const { checkout } = succeeded(await claim(randomId(), buyer));
    return { buyer, quoted: await createQuote(buyer, checkout, 'any', at('WA'), { fields }) };
  }

  test.each([
    [undefined, en('checkoutProblems.own-field-needed', { label: 'Purchase order' })],
    [{ po: '  ' }, en('checkoutProblems.own-field-needed', { label: 'Purchase order' })],
    [{ po: '17' }, 'Not a purchase order'],
  ])('answered with %j gives the price, and no quote to order', async (fields, message) => {
    expect((await quoteWith(fields)).quoted).toMatchObject({
      code: 'field-invalid',
      message,
      details: { field: 'fields.po', preview: { quoteId: '', taxRegion: 'US-WA' } },
    });
  });

  test('is kept with the order, and an answer to no field is not', async () => {
    const { buyer, quoted } = await quoteWith({ po: ' PO-17 ', other: 'x' });
    const offer = succeeded(await findOffer(buyer, succeeded(quoted).quote.quoteId, 'any'));
    const { record } = succeeded(
      await placeOffer(buyer, offer, {
        intent: 'authorize',
        asynchronous: false,
        needsApproval: true,
        permission: { protocol: 'v2', sessionId: crypto.randomUUID() },
        confirmation: { via: 'redirect', amount: offer.quote.bill.total, address: null },
      }),
    );
    expect(orderJson(record).fields).toEqual({ po: 'PO-17' });
  });
});

describe('a rule for delivery', () => {
  const priceTo = async (state: string) =>
    priceLines((await getCart((await buyerWith(mug)).cartId)).lines, at(state), {});

  test('sets the price, or withholds the option', async () => {
    const [standard, express] = regionConfig().delivery;
    configure(standard, {
      priceFor: ({ address, price }) => ({ HI: price + 1000, AK: null })[address.stateOrRegion!],
    });
    configure(express!, { priceFor: () => null });

    expect(succeeded(await priceTo('HI')).deliveryOptions).toEqual([
      { id: 'standard', name: standard.name, days: standard.days, price: standard.price + 1000 },
    ]);
    expect(await priceTo('AK')).toMatchObject({ code: 'undeliverable' });
    await expect(priceTo('WA')).rejects.toThrow('priceFor of the delivery option standard gave');
  });
});

describe('a hook', () => {
  test('hears once of each thing that happened, and again after it has failed', async () => {
    const heard = [];
    const hear = async (event) => void heard.push(event);
    const failed = [];
    const paid = (event) => (failed.push(event.id) === 1 ? Promise.reject('down') : hear(event));
    configure(store, {
      onOrder: { confirmed: hear, paid, shipped: hear, refunded: hear, canceled: hear },
    });
    expect(storeFaults('us')).toEqual([]);

    const record = await placeOrder(sandbox, mug);
    await changeOrder(record.order.id, async (locked) => {
      await cancel(locked);
      return fail('conflict', 'undone', 'So this never happened');
    });
    succeeded(await act(record, ship('parcel', { carrier: 'UPS', trackingNumber: '1Z1' })));
    for (const amount of [100, 200]) succeeded(await act(record, refund(`${amount}`, { amount })));
    await reconcileNow();
    await after(sandbox, 3600, record);

    const { total } = record.order.bill;
    expect(heard.map(({ type, amount }) => [type, amount]).sort()).toEqual([
      ['confirmed', null],
      ['paid', total],
      ['refunded', 100],
      ['refunded', 200],
      ['shipped', total],
    ]);
    expect(failed).toEqual([failed[0], failed[0]]);
    expect(heard.find(({ type }) => type === 'shipped')).toMatchObject({
      environment: 'local',
      order: { number: record.order.number },
      shipment: { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }], trackingNumber: '1Z1' },
    });
  });
});
