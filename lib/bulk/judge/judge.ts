import type { RunRow } from '@/db/bulk';
import { cancel, close } from '@/lib/orders/actions';
import { checkCapture, money } from '@/lib/orders/checks';
import type { OrderRecord } from '@/lib/orders/order-record';
import { refundOnEnding } from '@/lib/orders/rules';
import { carriedOut } from '../keys';
import { groupBy } from './lines';
import { judgeRefund } from './refund';
import { alreadyDone, obstacle, refused, refusedFor } from './ruling';
import type { Ready, Rows, Ruling } from './ruling';
import { judgeShipment, unitsIn } from './shipment';
import { judgeTracking } from './tracking';

/** What an order's rows would do. It is asked for the preview, and again under the order's lock. */
export function judge(rows: RunRow[], record: OrderRecord): Ruling[] {
  const known = rows.filter(({ formerKey }) => carriedOut(formerKey, record).length > 0);
  const rulings = known.map((row) => alreadyDone([row]));
  const rest = rows.filter((row) => !known.includes(row));
  for (const group of groupBy(rest, ({ key }) => key).values()) {
    rulings.push(...judgeGroup(group, record, rulings.filter(isReady)));
  }

  // One capture pays for all the parcels, so Amazon's limits are on their sum.
  const units = unitsIn(rulings.filter(isReady));
  const failure = units.length > 0 && checkCapture(record, units);
  if (!failure) return rulings;
  return rulings.map((one) => (isReady(one) ? refused(one.rows, failure.message) : one));
}

function isReady(ruling: Ruling): ruling is Ready {
  return ruling.state === 'ready';
}

/** `ahead` is what the order's rows before these are to do, and have not done yet. */
function judgeGroup(rows: Rows, record: OrderRecord, ahead: Ready[]): Ruling[] {
  const unreadable = rows.filter(({ state, message }) => state === 'unchecked' && message);
  const [first, ...others] = unreadable;
  if (first) {
    const stopped = rows.filter((row) => !others.includes(row));
    const own = others.map((row) => refused([row], row.message));
    return [...refusedFor(first, stopped, first.message), ...own];
  }
  switch (rows[0].action) {
    case 'ship':
      return judgeShipment(rows, record, ahead);
    case 'refund':
      return judgeRefund(rows, record, ahead);
    case 'track':
      return [judgeTracking(rows, record, ahead)];
    default:
      return [judgeEnding(rows, record, ahead)];
  }
}

function judgeEnding(rows: Rows, record: OrderRecord, ahead: Ready[]): Ruling {
  const [edit, status, what] =
    rows[0].action === 'cancel'
      ? [cancel, 'canceled', 'Cancels the order']
      : [close, 'closed', 'Calls off what has not been shipped'];
  if (record.order.stage.status === status) return alreadyDone(rows);
  const back = refundOnEnding(record);
  const message = back ? `${what}, and refunds ${money(record, back)}.` : `${what}.`;
  return (
    obstacle(rows, record, ahead) ?? { state: 'ready', rows, message, amount: back || null, edit }
  );
}
