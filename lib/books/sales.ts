import type { Share } from '@/db/schema/shapes/bill';
import { allocate, sum } from '@/lib/money';
import { totalsOf } from '@/lib/payments/payment';
import { partsOf, taxWithin } from '@/lib/pricing/parts';
import { booked, shipments, type OrderBooks, type Entry, type Request } from './order-books';
import { balancesOf } from './balances';
import { fill, firstUnits, isNothing, minus, total } from './shares';

// Money that comes in.

type Claim = Share & { kind: 'sale' | 'extra' };

/** All that is to have been captured once the shipment that waits is paid for, or a `planned` one. */
export function amountDue(books: OrderBooks, planned?: Pick<Request, 'units' | 'extra'>): number {
  const shipment = { id: 0, kind: 'shipment', state: 'waiting', amount: 0, shares: null } as const;
  const instructions = [...books.instructions, ...(planned ? [{ ...shipment, ...planned }] : [])];
  return amountSold(books) + total(openClaims({ ...books, instructions })).gross;
}

/** Captured money pays the open claims. What it has left is unassigned, until there are more. */
export function saleEntries(books: OrderBooks): Entry[] {
  const money = totalsOf(books.payment).captured - amountSold(books);
  const paid = fill(openClaims(books), money);
  const gross = money - total(paid).gross - unassignedIncome(books);
  return [...paid, { kind: 'unassigned', part: null, quantity: 0, gross, tax: 0 }];
}

export function unassignedIncome(books: OrderBooks): number {
  return booked(books, ({ kind, refundId }) => kind === 'unassigned' && !refundId).gross;
}

/** For each part, what has been paid with the shipments that came after a request. */
export function paidSinceRequest(books: OrderBooks, requestId: string | null): number[] {
  const index = books.instructions.findIndex(({ id }) => String(id) === requestId);
  const isShippedSince = books.instructions.slice(index).some(({ kind }) => kind === 'shipment');
  if (index < 0 || !isShippedSince || books.order.intent === 'capture') return [];
  return balancesOf({ ...books, instructions: books.instructions.slice(0, index) }).map(
    ({ whole, sold, shipped, shipping }) =>
      Math.max(0, sold.gross - firstUnits(whole, shipped + shipping).gross),
  );
}

function amountSold(books: OrderBooks): number {
  return booked(books, ({ kind }) => kind === 'sale' || kind === 'extra').gross;
}

/** What the buyer owes, and no entry says is paid. */
function openClaims(books: OrderBooks): Claim[] {
  const isPaidAhead = books.order.intent === 'capture';
  const goods = balancesOf(books).flatMap((balance): Claim[] => {
    const { part, whole, sold, shipped, shipping, calledOff } = balance;
    const owed = isPaidAhead ? Infinity : shipped + shipping + calledOff.quantity;
    const open = minus(firstUnits(whole, Math.min(owed, whole.quantity)), sold);
    return open.quantity > 0 ? [{ ...open, part, kind: 'sale' }] : [];
  });
  return [...goods, ...extraClaims(books)];
}

/** An extra charge is for delivery, and so has delivery's rates of tax within it. */
function extraClaims(books: OrderBooks): Claim[] {
  const asked = sum(shipments(books, 'done', 'waiting'), ({ extra }) => extra);
  const open = asked - booked(books, ({ kind }) => kind === 'extra').gross;
  if (open <= 0) return [];

  const parts = partsOf(books.order.bill);
  const first = Math.max(
    0,
    parts.findIndex(({ of }) => of === 'delivery'),
  );
  const delivery = parts.filter(({ of }) => of === 'delivery').map(({ price }) => price);
  return allocate(open, delivery.length > 0 ? delivery : [1])
    .map((gross, index): Claim => {
      const tax = taxWithin(gross, parts[first + index], books.order.bill);
      return { kind: 'extra', part: first + index, quantity: 0, gross, tax };
    })
    .filter((claim) => !isNothing(claim));
}
