import type { Instruction } from '@/db/orders';
import type { Part, Share } from '@/db/schema/shapes/bill';
import type { Units } from '@/db/schema/shapes/order';
import { refundRequests } from '@/lib/books/order-books';
import { amountOf, balancesOf, quantityIn } from '@/lib/books/balances';
import { moneyLeft, refundable, refundableUnits, sharesOfUnits } from '@/lib/books/refunds';
import { fill, stretch, total } from '@/lib/books/shares';
import { fail, type Result } from '@/lib/result';
import { checkUnits, money } from './checks';
import type { OrderRecord } from './order-record';

/** It names either parts, and the shop works out the amount, or an amount. */
export interface RefundRequest {
  lines?: Units[];
  delivery?: boolean;
  giftWrap?: boolean;
  amount?: number;
  /** Says that the amount is not for any goods, so that closing need not wonder. */
  goodwill?: boolean;
  /** Shipped goods that came back. */
  restock?: Units[];
  note?: string;
}

type Worked = Pick<Instruction, 'amount' | 'shares'>;

/** What the request would refund and restock, or why it cannot be made. It changes nothing. */
export function workOutRefund(
  record: OrderRecord,
  request: RefundRequest,
): Result<Worked & { units: Units[] }> {
  const { amount, restock = [], goodwill } = request;
  const namesParts = Boolean(request.lines?.length || request.delivery || request.giftWrap);
  if (namesParts === (amount !== undefined) || (namesParts && goodwill)) {
    const message = 'Name either an amount, or the lines, delivery and gift wrap to refund.';
    return fail('invalid', 'invalid-request', message);
  }
  const units = newlyRestocked(record, restock);
  if (!units.ok) return units;
  const worked =
    amount === undefined ? byParts(record, request) : byAmount(record, amount, request);
  if (!worked.ok) return worked;

  if (worked.amount <= refundable(record)) return { ...worked, ...units };
  return fail(
    'conflict',
    'over-limit',
    `At most ${money(record, refundable(record))} can be refunded.`,
  );
}

function byParts(record: OrderRecord, request: RefundRequest): Result<Worked> {
  const { lines = [] } = request;
  const balances = balancesOf(record);
  const available = balances.flatMap(({ sku, ...balance }) =>
    sku === null ? [] : { sku, quantity: refundableUnits({ ...balance, sku }) },
  );
  const wrong = checkUnits(lines, available, 'paid for and not yet refunded');
  if (wrong) return wrong;

  const services: Partial<Record<Part['of'], boolean>> = {
    delivery: request.delivery,
    'gift-wrap': request.giftWrap,
  };
  for (const [name] of Object.entries(services).filter(([, isAsked]) => isAsked)) {
    if (balances.some((balance) => balance.of === name && refundableUnits(balance) > 0)) continue;
    const message = `The order has no ${name.replace('-', ' ')} that is paid for and not yet refunded.`;
    return fail('conflict', 'invalid-lines', message);
  }

  const shares = balances.flatMap((balance) => {
    const { sku, of } = balance;
    const ofService = services[of] ? refundableUnits(balance) : 0;
    return sharesOfUnits(balance, sku === null ? ofService : quantityIn([{ units: lines }], sku));
  });
  // After goodwill less may be left than they cost. While a call is out, how much is not sure.
  const isSure = refundRequests(record, 'waiting').length === 0 && moneyLeft(record) > 0;
  const paidBack = isSure ? stretch(shares, moneyLeft(record)) : shares;
  return { ok: true, amount: total(paidBack).gross, shares: paidBack };
}

function byAmount(record: OrderRecord, amount: number, request: RefundRequest): Result<Worked> {
  if (amount <= 0) return fail('invalid', 'invalid-amount', 'A refund must be more than zero.');
  const { restock = [], goodwill } = request;
  if (restock.length === 0 || goodwill) return { ok: true, amount, shares: goodwill ? [] : null };
  return { ok: true, amount, shares: sharesOfReturn(record, restock, amount) };
}

/** An amount that comes with returned goods is for those first. */
export function sharesOfReturn(record: OrderRecord, units: Units[], amount: number): Share[] {
  const shares = balancesOf(record).flatMap((balance) => {
    const { sku, shipped, returned } = balance;
    const most = Math.min(shipped - returned.quantity, refundableUnits(balance));
    return sku === null ? [] : sharesOfUnits(balance, Math.min(quantityIn([{ units }], sku), most));
  });
  return fill(shares, amount);
}

/**
 * For each line, how many units can be named as having come back. Goods stay on the shelf when
 * their refund is declined, so on a second try those are `shelved` already.
 */
export function restockableUnits(record: OrderRecord): (Units & { shelved: number })[] {
  const requests = refundRequests(record, 'waiting', 'done');
  const declined = requests.filter((one) => amountOf(record, one, 'promised') < one.amount);
  return balancesOf(record).flatMap(({ sku, shipped, returned }) => {
    if (sku === null) return [];
    const restocked = quantityIn(requests, sku);
    const shelved = Math.max(0, Math.min(quantityIn(declined, sku), restocked - returned.quantity));
    return { sku, shelved, quantity: shipped - restocked + shelved };
  });
}

function newlyRestocked(record: OrderRecord, named: Units[]): Result<{ units: Units[] }> {
  const lines = restockableUnits(record);
  const wrong = checkUnits(named, lines, 'shipped and not yet restocked');
  if (wrong) return wrong;
  const units = lines.flatMap(({ sku, shelved }) => {
    const quantity = quantityIn([{ units: named }], sku) - shelved;
    return quantity > 0 ? { sku, quantity } : [];
  });
  return { ok: true, units };
}
