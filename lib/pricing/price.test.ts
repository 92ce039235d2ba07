import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addressSchema } from '@/lib/amazon-pay/address';
import { sum } from '@/lib/money';
import { changeSettings } from '@/test/database';
import { isSameDestination } from './destination';
import { priceLines } from './price';

const item = (unitPrice, quantity = 1, ships = true) => ({
  sku: `S${unitPrice}`,
  unitPrice,
  quantity,
  ships,
});
const at = (fields) =>
  addressSchema.parse({ addressLine1: '1 Example Street', countryCode: 'US', ...fields });
const inRegion = (region) => onTestFinished(changeSettings({ AMAZON_PAY_REGION: region }));

describe('tax', () => {
  test.each(['Washington', 'wa', 'WA', ' W.A. ', 'US-WA', 'ＷＡ'])(
    'reads the region %j',
    (stateOrRegion) => {
      expect(priceLines([item(1000)], at({ stateOrRegion }), {}).bill).toMatchObject({
        taxRegion: 'US-WA',
        tax: 103,
      });
    },
  );

  test.each(['Cadiz', 'Cádiz', 'CÁDIZ'])('reads the province %j', (stateOrRegion) => {
    inRegion('de');
    const { bill } = priceLines([item(1210, 10)], at({ countryCode: 'ES', stateOrRegion }), {});
    expect(bill).toMatchObject({ taxRegion: 'ES-CA', tax: 2100, total: 12100 });
  });

  test.each([null, '', 'Wash.ton St'])(
    'asks about the region %j, and takes the answer',
    (stateOrRegion) => {
      const address = at({ stateOrRegion });
      for (const taxRegion of [undefined, 'US', 'DE']) {
        expect(priceLines([item(999)], address, { taxRegion })).toMatchObject({
          code: 'region-needed',
        });
      }
      expect(priceLines([item(999)], address, { taxRegion: 'US-NY' }).bill.lines[0].total).toBe(
        1088,
      );
    },
  );

  test('does not let an answer overrule a region that can be read', () => {
    const { bill } = priceLines([item(1000)], at({ stateOrRegion: 'WA' }), { taxRegion: 'US-OR' });
    expect(bill.taxRegion).toBe('US-WA');
  });

  test('is within the price in Japan, where an address may have no city', () => {
    inRegion('jp');
    const { bill } = priceLines(
      [item(1980)],
      at({ countryCode: 'JP', addressLine1: '東京都架空区1-2-3' }),
      {},
    );
    expect(bill).toMatchObject({ subtotal: 1980, tax: 235, total: 2580, taxIncluded: true });
  });
});

describe('delivery', () => {
  const seattle = at({ stateOrRegion: 'WA' });

  test('is free from its threshold on, and absent for downloads', () => {
    expect(priceLines([item(7499)], seattle, {}).bill.delivery.price).toBe(595);
    expect(priceLines([item(7500)], seattle, {}).bill.delivery.price).toBe(0);
    expect(priceLines([item(400, 1, false)], seattle, {}).bill).toMatchObject({
      delivery: null,
      address: null,
    });
  });

  test('needs an address and an option that the shop has', () => {
    expect(priceLines([item(400)], null, {})).toMatchObject({ code: 'address-needed' });
    expect(priceLines([item(400)], seattle, { deliveryOption: 'drone' })).toMatchObject({
      code: 'unknown-delivery',
    });
  });

  test.each([null, '', ' '])('takes a German address whose first line is %j', (addressLine1) => {
    inRegion('de');
    const address = at({ countryCode: 'DE', addressLine1, addressLine2: 'Lindenweg 14' });
    expect(priceLines([item(400)], address, {}).bill.address).toEqual(address);
    expect(isSameDestination(address, { ...address, addressLine1: null })).toBe(true);
    expect(isSameDestination(address, { ...address, addressLine2: 'Lindenweg 41' })).toBe(false);
  });
});

test('the lines and the delivery add up to the total, in whole minor units', () => {
  const items = fc.array(
    fc.tuple(fc.integer({ min: 0, max: 1e6 }), fc.integer({ min: 1, max: 99 })),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(items, fc.constantFrom('WA', 'NY', 'OR'), (pairs, stateOrRegion) => {
      const { bill } = priceLines(
        pairs.map((pair) => item(...pair)),
        at({ stateOrRegion }),
        {},
      );
      expect(sum(bill.lines, (line) => line.total) + bill.delivery.price).toBe(bill.total);
      expect(bill.lines.every((line) => Number.isInteger(line.total))).toBe(true);
    }),
  );
});
