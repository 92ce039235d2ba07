import { markEventsHandled } from '@/db/orders';
import type { Units } from '@/db/schema/shapes/order';
import type { Address } from '@/lib/amazon-pay/address';
import { owedOnClosing, unsentShares } from '@/lib/books/refunds';
import { fill } from '@/lib/books/shares';
import { fail, type Failure } from '@/lib/result';
import type { Edit } from './change';
import { checkCapture, checkUnits, money, once, refusal } from './checks';
import { unitsOf, unshippedLines, valueOf, type OrderRecord } from './order-record';
import { end, instruct } from './progress';
import { workOutRefund, type RefundRequest } from './refund-request';
import { extraAllowed, refundedOnClosing } from './rules';
import { startAfresh } from './states';
import { note } from './timeline';

// What the merchant can do, each as an edit for `changeOrder`. None of them calls Amazon: they
// record the wish, and the order's next steps move the money.

export interface ShipmentRequest {
  /** Everything that is left, if not given. */
  lines?: Units[];
  carrier?: string;
  trackingNumber?: string;
  /** An amount to charge on top, such as for faster delivery that the buyer asked for. */
  extra?: number;
}

export function ship(key: string, request: ShipmentRequest): Edit {
  return once('ship', key, request, async (record, identity) => {
    const left = unshippedLines(record);
    const { lines: units = unitsOf(left), carrier, trackingNumber, extra = 0 } = request;
    if (units.length === 0) return fail('invalid', 'no-lines', 'Pick something to ship.');
    const wrong = checkUnits(units, left, 'left to ship');
    if (wrong) return wrong;

    if (extra > extraAllowed(record)) {
      const most = money(record, extraAllowed(record));
      return fail('conflict', 'over-limit', `Amazon allows at most ${most} more on this order.`);
    }
    const obstacle = checkCapture(record, units, extra);
    if (obstacle) return obstacle;
    const amount = valueOf(record, units) + extra;
    await instruct(record, {
      ...identity,
      kind: 'shipment',
      units,
      amount,
      extra,
      carrier,
      trackingNumber,
    });
  });
}

export function refund(key: string, request: RefundRequest): Edit {
  return once('refund', key, request, async (record, identity) => {
    const worked = workOutRefund(record, request);
    if (!worked.ok) return worked;
    const { amount, shares, units } = worked;
    await instruct(record, {
      ...identity,
      kind: 'refund',
      amount,
      shares,
      units,
      note: request.note,
    });
  });
}

export async function cancel(record: OrderRecord): Promise<Failure | void> {
  if (record.order.stage.status === 'canceled') return;
  return refusal('cancel', record) ?? end(record, 'canceled');
}

/**
 * Calls off what is left of a partly shipped order. `refund` is all that this is to give back, and
 * can also be named afterwards, to settle a doubt.
 */
export async function close(record: OrderRecord, refund?: number): Promise<Failure | void> {
  const isClosed = record.order.stage.status === 'closed';
  if (isClosed && refund === undefined) return;
  const refused = refusal(isClosed ? 'settle-doubt' : 'close', record);
  if (refused) return refused;

  const given = refundedOnClosing(record);
  const { certain, atMost } = owedOnClosing(record);
  const amount = refund === undefined ? certain : refund - given;
  if (amount > atMost) {
    const message = `Closing can give back at most ${money(record, given + atMost)}.`;
    return fail('conflict', 'over-limit', message);
  }

  if (isClosed) await markEventsHandled(record.order.id, 'refund-in-doubt');
  else await end(record, 'closed');
  if (refund === undefined && atMost > certain) {
    note(record, 'refund-in-doubt', { amount: atMost - certain, needsAttention: true });
  }
  const shares = fill(unsentShares(record), amount);
  // Free units are called off in the books too, though no money goes with them.
  if (amount <= 0 && shares.length === 0) return;
  const key = `on closing ${record.instructions.length}`;
  await instruct(record, { kind: 'refund', key, request: '', amount, shares, units: [] });
}

export function releaseHold(record: OrderRecord): Failure | void {
  const refused = refusal('resume', record);
  if (refused) return refused;
  startAfresh(record.order);
  note(record, 'resumed');
}

/** Amazon is not told, and its payment protection does not cover the new address. */
export function correctAddress(address: Address): Edit {
  return (record) => {
    const refused = refusal('correct-address', record);
    if (refused) return refused;
    if (JSON.stringify(address) === JSON.stringify(record.order.shippingAddress)) return;
    record.order.shippingAddress = address;
    note(record, 'address-changed');
  };
}
