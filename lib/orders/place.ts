import { getPermission, insertPermission } from '@/db/ledger';
import { insertOrder, type NewOrder, type Order } from '@/db/orders';
import type { Bill, BillLine } from '@/db/schema/shapes/bill';
import type { Intent } from '@/db/schema/shapes/payment';
import { takeStock } from '@/db/stock';
import { isReachable } from '@/lib/amazon';
import { now } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import { randomId } from '@/lib/ids';
import { takeBenefits } from '@/lib/promotions/spending';
import { showsChallenge } from '@/lib/payments/limits';
import { fail, type Failure, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { adoptNotes } from '@/lib/wire-log/notes';
import { advance, awaitOutcome, sync } from './advance';
import { changeOrder, type Changed } from './change';
import { recordOf } from './order-record';
import { presumeChallengePassed, recover } from './setbacks';
import { confirmationOf, setConfirmation, stopWaiting } from './states';
import { note } from './timeline';

export type Draft = Pick<
  NewOrder,
  | 'id'
  | 'number'
  | 'flow'
  | 'bill'
  | 'permissionId'
  | 'intent'
  | 'asynchronous'
  | 'stage'
  | 'wait'
  | 'cartId'
  | 'quoteId'
  | 'customerId'
  | 'name'
  | 'email'
  | 'wishes'
>;

export function newOrderNumber(): string {
  return orderNumberFrom(randomId(10));
}

export function orderNumberFrom(id: string): string {
  return `${id.slice(0, 5)}-${id.slice(5, 10)}`.toUpperCase();
}

/** As much of a bill as is known before there is one. */
export type Goods = { lines: Pick<BillLine, 'kind' | 'ships'>[] } & Partial<
  Pick<Bill, 'plan' | 'total'>
>;

export function intentFor({ lines, plan, total }: Goods): Intent {
  // A subscription can be cancelled before its first parcel goes, and that ends the permission.
  if (plan) return total === 0 ? 'confirm' : 'capture';
  if (lines.some(({ kind }) => kind === 'preorder')) return 'confirm';
  const ships = lines.some((line) => line.ships);
  return ships && settings().capture === 'on-shipment' ? 'authorize' : 'capture';
}

/** A permission that the buyer has yet to confirm. It takes the id of its first order. */
export async function draftPermission(
  id: string,
  kind: 'one-time' | 'recurring',
  at: { protocol: string } & ({ amazonId: string } | { sessionId: string }),
): Promise<void> {
  const { environment, region, currency } = settings();
  await insertPermission({ id, kind, ...at, environment, region, currency, state: 'draft' });
}

/**
 * Saves the order and takes its stock, code and points, before any money moves. Run it in
 * `attempt`, and give the result to `awaitOutcome` once that has landed.
 */
export async function saveOrder(draft: Draft): Promise<Result<Changed>> {
  const isNew = await insertOrder({
    ...draft,
    accessKey: randomId(),
    payingCartId: draft.cartId,
    shippingAddress: draft.bill.address,
    placedAt: now(),
  });
  if (!isNew) {
    return fail('conflict', 'already-paying', translator('checkoutProblems')('already-paying'));
  }

  const sku = await takeStock(draft.bill.lines);
  const short = draft.bill.lines.find((line) => line.sku === sku);
  if (short) return outOfStock(short);
  if (!(await takeBenefits(draft))) {
    return fail('conflict', 'quote-changed', translator('checkoutProblems')('quote-changed'));
  }

  await adoptNotes(draft.id, draft);
  return changeOrder(draft.id, (record) => note(record, 'placed', { amount: draft.bill.total }));
}

export function outOfStock({ sku, title }: { sku: string; title: string }): Failure {
  const message = translator('checkoutProblems')('out-of-stock', { title });
  return fail('conflict', 'out-of-stock', message, { sku });
}

/**
 * The buyer is back from Amazon. What the address bar claims only decides whether to try: whether
 * the order is paid is for Amazon's API to say.
 */
export async function buyerReturned(order: Order, claim: 'success' | 'failure') {
  const permission = await getPermission(order.permissionId);
  if (!isReachable(permission)) return recordOf(order);
  // Where a read cannot show the challenge's result, only trying tells it.
  const hasFailed = claim === 'failure' && showsChallenge(permission);
  // A pre-order has no charge that would show a challenge to have failed, so Amazon is asked.
  const hasNoCall = order.intent === 'confirm' && !confirmationOf(order) && !order.bill.plan;
  if (hasNoCall && !hasFailed) {
    const synced = await sync(await recordOf(order), 'buyer', presumeChallengePassed);
    return awaitOutcome(synced, 'buyer');
  }

  return advance(order.id, 'buyer', async (record) => {
    if (record.order.wait?.for !== 'buyer') return;
    if (hasFailed) return recover(record, 'authentication');
    stopWaiting(record.order);
    // Nor has a free trial. For an agreement it is validating that tells.
    if (record.order.bill.plan) {
      setConfirmation(record.order, confirmationOf(record.order) ?? { via: 'validation' });
    }
  });
}
