import { listSubscriptionEvents } from '@/db/subscriptions';
import { balancesOf } from '@/lib/books/balances';
import { refundable, refundableUnits } from '@/lib/books/refunds';
import { translator } from '@/lib/i18n';
import { sum } from '@/lib/money';
import { refund, ship } from '@/lib/orders/actions';
import { awaitOutcome } from '@/lib/orders/advance';
import { changeOrder, type Edit } from '@/lib/orders/change';
import { unshippedLines, type OrderRecord } from '@/lib/orders/order-record';
import { captureFor, whyNot } from '@/lib/orders/rules';
import { isCalledOff } from '@/lib/orders/states';
import { fail, type Result } from '@/lib/result';
import { startedBy } from '@/lib/subscriptions/access';
import { act, whyNot as whyNotBill } from '@/lib/subscriptions/actions';
import { takeNews } from '@/lib/subscriptions/reconcile';
import { causedBy } from '@/lib/wire-log/cause';
import { isDirect } from './facts';
import { raiseChargeback, withFault } from './sandbox';
import type { MoveName } from './story';

// Playing the merchant: the back office's own actions, with nothing left to fill in.

interface Move {
  isPossible(record: OrderRecord): boolean | Promise<boolean>;
  play(record: OrderRecord, key: string): Promise<Result>;
}

export const moves: Record<MoveName, Move> = {
  ship: { isPossible: canShip, play: shipAll },
  'ship-one': {
    isPossible: (record) =>
      canShip(record) && sum(unshippedLines(record), (line) => line.quantity) > 1,
    play(record, key) {
      const lines = unshippedLines(record).map(({ sku }) => ({ sku, quantity: 1 }));
      return change(record, ship(key, { lines: lines.slice(0, 1) }));
    },
  },
  refund: { isPossible: canRefund, play: refundAll },
  renew: {
    async isPossible({ order }) {
      const subscription = await startedBy(order);
      if (!subscription) return false;
      // A job starts it a moment after its order, and the order's page may be drawn before that.
      const isAboutToStart =
        subscription.subscription.status === 'starting' &&
        order.stage.status !== 'pending' &&
        !isCalledOff(order);
      return isAboutToStart || !whyNotBill('bill', subscription);
    },
    async play({ order }, key) {
      await causedBy('renewal', () => takeNews(order));
      const subscription = await startedBy(order);
      if (!subscription) return notNow();
      return causedBy('renewal', () => act(subscription, key, { action: 'bill' }));
    },
  },
  'charge-back': {
    isPossible: (record) =>
      isDirect(record) && canRefund(record) && record.payment.disputes.length === 0,
    play: raiseChargeback,
  },
  'ship-losing-reply': {
    isPossible: (record) => canShip(record) && captureFor(record, unshippedLines(record)) > 0,
    play: (record, key) => withFault('lost-reply', record, () => shipAll(record, key)),
  },
  'refund-losing-news': {
    isPossible: canRefund,
    play: (record, key) => withFault('lost-notifications', record, () => refundAll(record, key)),
  },
};

export function isMove(name: string | undefined): name is MoveName {
  return name !== undefined && Object.hasOwn(moves, name);
}

/** Acts once for each key, so that a double click ships one parcel and bills one period. */
export async function play(name: MoveName, record: OrderRecord, key: string): Promise<Result> {
  const earlier = [...record.instructions, ...(await listSubscriptionEvents(record.order.id))];
  if (earlier.some((done) => done.key === key)) return { ok: true };
  return (await moves[name].isPossible(record)) ? moves[name].play(record, key) : notNow();
}

function canShip(record: OrderRecord): boolean {
  return !whyNot('ship', record);
}

function canRefund(record: OrderRecord): boolean {
  return !whyNot('refund', record) && refundable(record) > 0;
}

function shipAll(record: OrderRecord, key: string): Promise<Result> {
  return change(record, ship(key, {}));
}

/** By its parts, so that the books say what the money was for. */
function refundAll(record: OrderRecord, key: string): Promise<Result> {
  const paid = balancesOf(record).filter((part) => refundableUnits(part) > 0);
  const request = {
    lines: paid.flatMap((part) =>
      part.sku ? { sku: part.sku, quantity: refundableUnits(part) } : [],
    ),
    delivery: paid.some(({ of }) => of === 'delivery'),
    giftWrap: paid.some(({ of }) => of === 'gift-wrap'),
  };
  return change(record, refund(key, request));
}

async function change({ order }: OrderRecord, edit: Edit): Promise<Result> {
  const changed = await changeOrder(order.id, edit);
  if (changed.ok) await awaitOutcome(changed, 'background');
  return changed;
}

function notNow() {
  return fail('conflict', 'not-allowed', translator('stories.refusals')('not-now'));
}
