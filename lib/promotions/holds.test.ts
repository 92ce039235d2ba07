import { expect, onTestFinished, test } from 'vitest';
import { listPointsOfCustomer } from '@/db/points';
import { updatePromotion } from '@/db/promotions';
import { fromNow, MINUTE, setClockOffset } from '@/lib/clock';
import { cancel, close, refund, ship } from '@/lib/orders/actions';
import { cancelAsBuyer } from '@/lib/orders/buyer/cancel';
import { entriesOf } from '@/test/books';
import { changeSettings } from '@/test/database';
import { act, after, buyerWith, succeeded } from '@/test/orders';
import { customerWith, newCode, pointsOf, usesOf } from '@/test/promotions';
import { useSandbox } from '@/test/sandbox';
import { firstWay } from '@/test/ways';
import { en } from '@/test/words';
import { whyNotCode } from './holds';

const sandbox = useSandbox({ seed: true });
const mug = { 'MUG-EVERYDAY': 1 };

const cartOf = async (customerId = null, goods = mug) => ({
  ...(await buyerWith(goods)),
  customerId,
});

async function review(buyer, choices, card) {
  const { quote, pay } = await firstWay.review(sandbox, buyer, { card }, choices);
  return { ...quote, place: pay };
}

async function order(buyer, choices, card) {
  return succeeded(await (await review(buyer, choices, card)).place()).record;
}

function skipAhead(minutes) {
  setClockOffset(minutes * MINUTE);
  onTestFinished(() => setClockOffset(0));
}

test.each([
  [{ active: false }, 'unknown'],
  [{ currency: 'EUR' }, 'unknown'],
  [{ expiresAt: new Date(0) }, 'expired'],
  [{ kind: 'free-delivery' }, 'no-effect'],
])('a code with %o is a message in a good quote', async (terms, problem) => {
  const quote = await review(await cartOf(null, { KETTLE: 1 }), {
    promoCode: await newCode(terms),
  });
  expect(quote).toMatchObject({ promo: null, promoProblem: en(`promotions.problems.${problem}`) });
  expect(succeeded(await quote.place()).record.order.bill.total).toBe(8600);
});

test('of many carts at once, one holds the last use of a code', async () => {
  const promoCode = (await newCode()).toLowerCase();
  const buyers = await Promise.all([1, 2, 3, 4].map(() => cartOf()));
  const quotes = await Promise.all(buyers.map((buyer) => review(buyer, { promoCode })));
  expect(quotes.filter(({ promo }) => promo)).toHaveLength(1);
});

test('a hold ends with taking the code off', async () => {
  const promoCode = await newCode();
  const [first, second] = [await cartOf(), await cartOf()];
  await review(first, { promoCode });
  expect((await review(second, { promoCode })).promoProblem).toBe(
    en('promotions.problems.used-up'),
  );
  await review(first, { promoCode: '' });
  expect((await review(second, { promoCode })).promo).not.toBeNull();
});

test('a hold ends by the clock, and the cart that lost it is quoted again', async () => {
  const promoCode = await newCode();
  const slow = await review(await cartOf(), { promoCode });
  skipAhead(31);
  const quick = await review(await cartOf(), { promoCode });

  const [lost, won] = await Promise.all([slow.place(), quick.place()]);
  expect(lost).toMatchObject({ code: 'quote-changed', details: { quote: { promo: null } } });
  expect(won.record.order.bill.promo.amount).toBe(500);
  expect(await usesOf(promoCode)).toBe(1);
});

test('a code that expires or changes after the quote is not honoured unseen', async () => {
  const promoCode = await newCode({ expiresAt: fromNow(MINUTE) });
  const { place } = await review(await cartOf(), { promoCode });
  await updatePromotion(promoCode, { value: 100 });
  expect((await place()).details.quote.promo.amount.amount).toBe('1.00');
  skipAhead(2);
  expect((await place()).details.quote.promoProblem).toBe(en('promotions.problems.expired'));
  expect(await usesOf(promoCode)).toBe(0);
});

test('two carts of one customer cannot spend the same points', async () => {
  const customerId = await customerWith(100);
  const quotes = [];
  while (quotes.length < 2) quotes.push(await review(await cartOf(customerId), { points: 999 }));
  expect(quotes.map(({ points }) => points.count)).toEqual([100, 100]);

  const results = await Promise.all(quotes.map(({ place }) => place()));
  expect(results.map(({ code }) => code).sort()).toEqual(['quote-changed', undefined]);
  expect(await pointsOf(customerId)).toBe(0);
});

test('a guest has no points', async () => {
  expect((await review(await cartOf(), { points: 100 })).points).toBeNull();
});

test('a cancelled order gives both back, once', async () => {
  const buyer = await cartOf(await customerWith(100));
  const promoCode = await newCode();
  const record = await order(buyer, { promoCode, points: 60 });
  await act(record, cancel);
  await act(record, cancel);
  expect([await usesOf(promoCode), await pointsOf(buyer.customerId)]).toEqual([0, 100]);
});

test('guessing is cut off, but not a code that the cart holds', async () => {
  onTestFinished(changeSettings({ TRUSTED_PROXIES: '1' }));
  const headers = new Headers({ 'x-forwarded-for': '203.0.113.9' });
  const [holder, guesser] = [
    { ...(await cartOf()), headers },
    { ...(await cartOf()), headers },
  ];
  await review(holder, { promoCode: 'WELCOME10' });
  for (let guess = 0; guess < 20; guess++) {
    expect(await whyNotCode(guesser, { promoCode: `NO\0${guess}` })).toBe(
      en('promotions.problems.unknown'),
    );
  }
  const cutOff = await review(guesser, { promoCode: 'WELCOME10' });
  expect(cutOff).toMatchObject({ promo: null, promoProblem: en('promotions.problems.too-many') });
  expect((await review(holder, { promoCode: 'WELCOME10' })).promo).not.toBeNull();
});

test('closing half an order returns half of its points, and the code stays used', async () => {
  const buyer = await cartOf(await customerWith(100), { KETTLE: 2 });
  const promoCode = await newCode({ value: 100 });
  const record = await order(buyer, { promoCode, points: 100 });
  succeeded(await act(record, ship('one', { lines: [{ sku: 'KETTLE', quantity: 1 }] })));
  succeeded(await act(record, close));
  expect([await usesOf(promoCode), await pointsOf(buyer.customerId)]).toEqual([1, 50 + 75]);
});

// The tests that move the sandbox's clock come last.

test('points are earned on capture, and a refund takes them back and returns the redeemed', async () => {
  const customerId = await customerWith(60);
  const record = await order(await cartOf(customerId, { KETTLE: 1 }), { points: 60 });
  expect(await pointsOf(customerId)).toBe(0);
  succeeded(await act(record, ship('all', {})));
  expect(await pointsOf(customerId)).toBe(75);

  succeeded(await act(record, refund('back', { amount: record.order.bill.total })));
  await after(sandbox, 600, record);
  const history = await listPointsOfCustomer(customerId, 9);
  expect(history.map(({ points }) => points)).toEqual([-75, 60, 75, -60]);
  expect(await pointsOf(customerId)).toBe(60);
});

test.each([
  ['one of two mugs', 960, { 'MUG-EVERYDAY': 2 }],
  ['the mug beside a guide', 600, { 'GUIDE-POUR-OVER': 1, 'MUG-EVERYDAY': 1 }],
])('closing returns the points of %s, which was never sent', async (_name, points, goods) => {
  const customerId = await customerWith(points);
  const record = await order(await cartOf(customerId, goods), { points });
  if (points === 960)
    await act(record, ship('one', { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] }));
  succeeded(await act(record, close));
  expect(await pointsOf(customerId)).toBe(480);
});

test('closing takes a free unit that was paid ahead and never sent off the books', async () => {
  changeSettings({ AMAZON_PAY_CAPTURE: 'immediate' });
  const cart = await cartOf(await customerWith(960), { 'MUG-EVERYDAY': 2 });
  const record = await order(cart, { points: 960 });
  await act(record, ship('one', { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] }));
  succeeded(await act(record, close));
  expect((await entriesOf(record)).slice(2)).toEqual(['refund MUG-EVERYDAY -1 0 0']);
});

test('a refund of delivery moves no points, and one of a line only that line’s', async () => {
  const customerId = await customerWith(120);
  const goods = { 'GUIDE-POUR-OVER': 1, 'MUG-EVERYDAY': 1 };
  const record = await order(await cartOf(customerId, goods), { points: 120 });
  succeeded(await act(record, ship('all', {})));
  succeeded(await act(record, refund('late', { delivery: true })));
  await after(sandbox, 60, record);
  expect(await pointsOf(customerId)).toBe(24);

  succeeded(await act(record, refund('mug', { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] })));
  await after(sandbox, 60, record);
  // Four fifths of the goods: 96 come back, and of the 24 that were earned 5 stay.
  expect(await pointsOf(customerId)).toBe(96 + 5);
});

test('an abandoned checkout gives both back by itself', async () => {
  const buyer = await cartOf(await customerWith(100));
  const promoCode = await newCode();
  await after(sandbox, 3601, await order(buyer, { promoCode, points: 100 }, '3434'));
  expect([await usesOf(promoCode), await pointsOf(buyer.customerId)]).toEqual([0, 100]);
});

test('a buyer who cancels a download before fetching it gets the code and the points back', async () => {
  const [code, customerId] = [await newCode({ value: 100 }), await customerWith(40)];
  const buyer = await cartOf(customerId, { 'GUIDE-POUR-OVER': 1 });
  const record = await order(buyer, { promoCode: code, points: 40 });
  expect([record.order.stage.status, await usesOf(code)]).toEqual(['shipped', 1]);

  await after(sandbox, 60, succeeded(await act(record, cancelAsBuyer('click'))).record);
  expect([await usesOf(code), await pointsOf(customerId)]).toEqual([0, 40]);
});
