import { share, sum } from './arithmetic';
import type { Bill, Part } from './bill';

// The shop counts by line. The model follows each unit by itself, so that the two share no method.

export interface Unit extends Pick<Part, 'name' | 'kind' | 'tax'> {
  /** Its index in the bill. */
  part: number;
  gross: number;
  isPaid?: boolean;
  sending?: 'asked' | 'done';
  /** How many refunds had been asked for when it was sent, if it was not paid for by then. */
  paidAfter?: number;
  refund?: 'asked' | 'done';
  /** The money that refunds have reserved for it, and how much of that has arrived. */
  promised?: number;
  paidBack?: number;
  isRestocked?: boolean;
}

/** What has been asked for, and takes effect some time later. */
export type Movement =
  | { of: 'shipment' }
  | { of: 'refund'; nth: number; amount: number; units: Repayment[] }
  | { of: 'chargeback'; amount: number }
  | { of: 'chargeback won' };

export interface Repayment {
  index: number;
  amount: number;
  /** Whether the unit then counts as refunded. */
  counts: boolean;
}

export interface Loss {
  kind: 'goodwill' | 'chargeback';
  amount: number;
  /** Which of the order's refunds it is, from 1. */
  nth?: number;
  /** For each part of the bill, unrounded. */
  shares: number[];
}

export interface Order {
  bill: Bill;
  units: Unit[];
  /** It is `pending` from when the buyer is done until Amazon has said yes. */
  stage: 'checkout' | 'pending' | 'open' | 'shipped' | 'closed' | 'canceled' | 'abandoned';
  isOnHold?: boolean;
  isHandedOver?: boolean;
  isFetched?: boolean;
  /** What came of the buyer's wish to cancel. */
  cancellation?: 'asked' | 'done';
  /** The units of the open return, as indexes. */
  returning?: { toRefund: number[]; toRestock: number[] };
  hasShakyCard?: boolean;
  underway: Movement[];
  authorized: number;
  hasOpenAuthorization?: boolean;
  captures: number;
  refundsAsked: number;
  /** From the request on. */
  refunded: number;
  /** The part of that which was asked for by amount alone. */
  inDoubt: number;
  losses: Loss[];
  /** How much of them may be borne by other parts than the model says. */
  leeway?: number;
  mails: Record<'confirmation' | 'shipment' | 'cancellation' | 'request', number>;
}

export function newOrder(bill: Bill): Order {
  return {
    bill,
    units: bill.parts.flatMap(unitsOf),
    stage: 'open',
    underway: [],
    authorized: 0,
    captures: 0,
    refundsAsked: 0,
    refunded: 0,
    inDoubt: 0,
    losses: [],
    mails: { confirmation: 0, shipment: 0, cancellation: 0, request: 0 },
  };
}

/** The first k of n units are worth k/n of their line. */
function unitsOf({ name, kind, quantity, ...line }: Bill['parts'][number], part: number): Unit[] {
  return Array.from({ length: quantity }, (_, k) => {
    const own = (amount: number) => share(amount, k + 1, quantity) - share(amount, k, quantity);
    return { part, name, kind, gross: own(line.gross), tax: own(line.tax) };
  });
}

export const grossOf = (units: Unit[]) => sum(units, ({ gross }) => gross);
export const isGoods = ({ kind }: Pick<Unit, 'kind'>) => kind !== 'service';

export function captured({ units }: Order): number {
  return grossOf(units.filter(({ isPaid }) => isPaid));
}

export function chargedBack({ losses }: Order): number {
  return sum(losses, ({ kind, amount }) => (kind === 'chargeback' ? amount : 0));
}

/** What can still go back to the buyer. */
export function moneyLeft(order: Order): number {
  return Math.max(captured(order) - order.refunded - chargedBack(order), 0);
}

/** The goods that are still to be sent. */
export function unsent({ units }: Order): Unit[] {
  return units.filter((unit) => isGoods(unit) && !unit.sending && !unit.refund);
}

/** Those of a refund still count, until it is complete. */
export function hasGoodsToCome({ units }: Order): boolean {
  return units.some((unit) => isGoods(unit) && unit.sending !== 'done' && unit.refund !== 'done');
}

export function hasSent({ units }: Order): boolean {
  return units.some(({ sending }) => sending === 'done');
}

/** The units of the shipment that waits for its payment. */
export function leaving({ units }: Order): Unit[] {
  return units.filter(({ sending }) => sending === 'asked');
}
