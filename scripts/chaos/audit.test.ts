import { expect, test } from 'vitest';
import { audit } from './audit';
import { faults } from './faults';
import type { Recording } from './recording';
import { basket, terms } from './testing';

/** A kettle for 86.00 that was shipped, as a sound shop leaves it. */
const recorded: Recording = {
  terms,
  stories: [
    {
      isLoggedIn: true,
      orders: ['A'],
      steps: [
        { to: 'buy', basket: basket({ KETTLE: 1 }), answer: 'done' },
        { to: 'ship', order: 0, answer: 'done' },
      ],
    },
  ],
  orders: {
    A: {
      status: 'shipped',
      total: 8600,
      tax: 800,
      authorized: 8600,
      captured: 8600,
      refunded: 0,
      chargedBack: 0,
      taxKept: 800,
      pointsEarned: 78,
      pointsSpent: 0,
      downloads: '',
      confirmationMails: 1,
      shipmentMails: 1,
      cancellationMails: 0,
      requestMails: 0,
      refundsMailed: 0,
      shop: { captured: 8600, refunded: 0, chargedBack: 0 },
      booked: 8600,
    },
  },
  orphans: [],
  credits: {},
  stock: { KETTLE: { before: 10, after: 9 } },
  points: 78,
  queuedMails: ['A confirmation', 'A shipment'],
  unsettled: [],
  invoices: [],
  settlements: { rows: 1, gross: { A: 8600 }, leftOver: [] },
};

function findingsAfter(plant) {
  const recording = structuredClone(recorded);
  plant(recording, recording.orders.A);
  return audit(recording).map(({ fault, text }) => `${faults[fault]}. ${text}`);
}

test('a sound recording has no findings', () => {
  expect(audit(recorded)).toEqual([]);
});

test('96.00 captured on an order of 86.00 is found, though the shop and its books agree', () => {
  const findings = findingsAfter(({ settlements }, order) => {
    order.captured = order.shop.captured = order.booked = settlements.gross.A = 9600;
  });
  expect(findings).toEqual(['Charged twice. A: captured is 9600, not 8600']);
});

test('a second authorization is found, though it was never captured', () => {
  const findings = findingsAfter((_, order) => (order.authorized *= 2));
  expect(findings).toEqual(['Charged twice. A: authorized is 17200, not 8600']);
});

test('a confirmation that is queued twice is found, whether or not both reach the outbox', () => {
  expect(findingsAfter(({ queuedMails }) => queuedMails.push('A confirmation'))).toEqual([
    'Mail queued twice. A confirmation',
  ]);
  expect(findingsAfter((_, order) => (order.confirmationMails = 2))).toEqual([
    'Mail queued twice. A: confirmationMails is 2, not 1',
  ]);
});

test.each([
  ['Books unlike Amazon’s', (_, order) => (order.booked -= 1)],
  ['Priced or taxed wrongly', (_, order) => (order.taxKept -= 1)],
  ['Download wrongly open or closed', (_, order) => (order.downloads = 'GUIDE')],
  ['Mail missing', (_, order) => (order.shipmentMails = 0)],
  ['Points or credit miscounted', (recording) => (recording.points += 1)],
  ['Oversold or miscounted', ({ stock }) => (stock.KETTLE.after = 10)],
  ['Oversold or miscounted', ({ stock }) => (stock.KETTLE = { before: 0, after: -1 })],
  ['Money without an order', ({ orphans }) => orphans.push('S01-1234567-1234567')],
  [
    'Money without an order',
    ({ orders, settlements }) => {
      orders.B = { ...orders.A, pointsEarned: 0 };
      settlements.gross.B = 8600;
    },
  ],
  ['Left over in the settlements', ({ settlements }) => settlements.leftOver.push('1 unmatched')],
  ['Left over in the settlements', ({ settlements }) => (settlements.gross = {})],
  ['Renewed twice', ({ stories }) => stories[0].orders.push('B')],
  [
    'Order lost, or shipped unpaid',
    (recording) => Object.assign(recording, { orders: {}, points: 0 }),
  ],
])('it finds: %s', (fault, plant) => {
  expect(findingsAfter(plant)).toEqual([expect.stringContaining(fault)]);
});

test('a cart that was paid for in two tabs was charged twice', () => {
  const findings = findingsAfter(({ stories: [story], orders }) => {
    story.steps.unshift(story.steps[0]);
    story.orders.push('B');
    orders.B = orders.A;
  });
  expect(findings).toContain('Charged twice. A,B');
});
