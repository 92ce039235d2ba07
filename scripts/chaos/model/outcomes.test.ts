import { expect, test } from 'vitest';
import { basket, lines, terms } from '../testing';
import { billFor } from './bill';
import { expectationOf } from './facts';
import { distinct } from './movements';
import { outcomesOf } from './outcomes';

// The amounts here were worked out apart from both the model and the shop.

const buy = (quantities, choices?) => ({ to: 'buy', basket: basket(quantities, choices) });
const ship = (quantities) => ({ to: 'ship', order: 0, lines: lines(quantities) });
const refund = (quantities) => ({ to: 'refund lines', order: 0, lines: lines(quantities) });
const close = { to: 'close', order: 0 };

/** The facts of the last order, in each way that it can end. */
function endings(capture, ...requests) {
  const steps = requests.map((request) => ({ answer: 'done', ...request }));
  const all = outcomesOf({ ...terms, capture }, { isLoggedIn: true, orders: [], steps }).map(
    ({ orders }) => expectationOf(orders.at(-1), true).facts,
  );
  return distinct(all);
}

test('delivery is shared out over the rates in the cart', () => {
  const { parts } = billFor(
    {
      ...terms,
      products: {
        COFFEE: { price: 1500, taxClass: 'reduced' },
        MUG: { price: 2300, taxClass: 'standard' },
      },
      delivery: [{ id: 'standard', price: 490 }],
      tax: {
        included: true,
        onDelivery: true,
        percent: { DE: 19 },
        classes: { reduced: { DE: 7 } },
      },
    },
    basket({ COFFEE: 1, MUG: 1 }, { place: 'DE' }),
  );
  expect(parts.map(({ gross }) => gross)).toEqual([1500, 2300, 193, 297]);
  expect([parts[0].tax + parts[2].tax, parts[1].tax + parts[3].tax]).toEqual([111, 415]);
});

test('closing refunds the unsent mug, while the refund of the broken one is pending', () => {
  const broken = { ...refund({ MUG: 1 }), answer: 'pending' };
  expect(endings('immediate', buy({ MUG: 2 }), ship({ MUG: 1 }), broken, close)).toMatchObject([
    { status: 'closed', captured: 5887, refunded: 2 * 2646, pointsEarned: 0 },
  ]);
});

test('a unit that closing did not pay back in full can still be refunded by name', () => {
  const unexplained = { to: 'refund amount', order: 0, amount: 1000 };
  const steps = [buy({ MUG: 2 }), ship({ MUG: 1 }), unexplained, close, refund({ MUG: 2 })];
  expect(endings('immediate', ...steps)).toMatchObject([{ refunded: 5887 }]);
});

test('points return for what is never sent', () => {
  const steps = [buy({ MUG: 2 }, { points: 960 }), ship({ MUG: 1 }), close];
  expect(endings('on-shipment', ...steps)).toMatchObject([{ captured: 595, pointsSpent: 480 }]);
});

test('a refunded guide stays closed when the mug ships', () => {
  const steps = [buy({ GUIDE: 1, MUG: 1 }), refund({ GUIDE: 1 }), ship({ MUG: 1 })];
  expect(endings('on-shipment', steps[0])).toMatchObject([{ downloads: 'GUIDE' }]);
  expect(endings('on-shipment', ...steps)).toMatchObject([{ status: 'shipped', downloads: '' }]);
});

test('goodwill that is still pending takes no tax from a parcel that leaves after it', () => {
  const goodwill = { to: 'refund amount', order: 0, amount: 662, answer: 'pending' };
  const all = endings('on-shipment', buy({ GUIDE: 1, MUG: 1 }), goodwill, ship({ MUG: 1 }));
  expect(all).toMatchObject([{ taxKept: 246, downloads: '' }]);
});

test('a buyer cancels all of an order, unless they have fetched its download', () => {
  const [bought, callOff] = [buy({ GUIDE: 1, MUG: 1 }), { to: 'call off', order: 0 }];
  expect(endings('on-shipment', bought, { to: 'fetch download', order: 0 }, callOff)).toMatchObject(
    [{ status: 'closed', captured: 662, refunded: 0, downloads: 'GUIDE' }],
  );
  expect(endings('on-shipment', bought, callOff)).toContainEqual(
    expect.objectContaining({ status: 'canceled', refunded: 662, downloads: '' }),
  );
});

test('after the slip a buyer only asks, and the parcel declines that', () => {
  const steps = ['print slip', 'call off'].map((to) => ({ to, order: 0 }));
  expect(endings('on-shipment', buy({ MUG: 1 }), ...steps, ship({ MUG: 1 }))).toMatchObject([
    { status: 'shipped', captured: 3241, requestMails: 2 },
  ]);
});

test('a return that was refunded meanwhile is not refunded again', () => {
  const ask = { to: 'ask to return', order: 0, lines: lines({ MUG: 1 }) };
  const receive = { to: 'receive return', order: 0, restock: true };
  const steps = [buy({ MUG: 2 }), ship({ MUG: 2 }), ask, refund({ MUG: 1 }), receive];
  expect(endings('on-shipment', ...steps)).toMatchObject([{ refunded: 2646 }]);
});

test('credit is what was paid, before tax, and half a cent of tax is not charged again', () => {
  const steps = [buy({ BASIC: 1 }, { promoCode: 'WELCOME10' }), { to: 'change plan', sku: 'PLUS' }];
  expect(endings('on-shipment', ...steps)).toMatchObject([{ captured: 12_127 }]);
});

test('a lost answer leaves two outcomes, until a later answer tells them apart', () => {
  const unsure = { ...buy({ MUG: 1 }), answer: 'unknown' };
  expect(endings('on-shipment', unsure)).toMatchObject([
    { status: 'confirmed', authorized: 3241 },
    { status: 'abandoned', authorized: 0 },
  ]);
  expect(endings('on-shipment', unsure, ship({ MUG: 1 }))).toMatchObject([{ captured: 3241 }]);
});

test('a request that should have been refused leaves no outcome', () => {
  expect(endings('immediate', buy({ MUG: 1 }), refund({ MUG: 1 }), refund({ MUG: 1 }))).toEqual([]);
  expect(endings('immediate', buy({ MUG: 2 }), refund({ MUG: 1 }), ship({ MUG: 2 }))).toEqual([]);
});
