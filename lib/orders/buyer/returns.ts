import { listEvents } from '@/db/orders';
import type { BillLine } from '@/db/schema/shapes/bill';
import type { Units } from '@/db/schema/shapes/order';
import { isReachable } from '@/lib/amazon';
import { quantityIn } from '@/lib/books/balances';
import { isTakenBack } from '@/lib/books/kept';
import { addDays, dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { sum } from '@/lib/money';
import { isDisputed } from '@/lib/payments/disputes';
import { store } from '@/store.config';
import type { Edit } from '../change';
import { checkUnits } from '../checks';
import type { OrderRecord } from '../order-record';
import { parcelsOf } from '../parcels';
import { addRequest, announce, refuse, returnsOf, type Refusal } from './requests';
import { unclaimedUnits } from './units-owed';

/** Declined ones count too, so that asking again and again has an end. */
const MOST_RETURNS = 20;

/** Each line has the quantity that can go back, and the last day for the first of those units. */
type Offer = { lines: (BillLine & { lastDay: string })[] } | { lines: null; why: Refusal };

/** What the buyer can now ask to return. A download is in no parcel, and so never among it. */
export async function offerToReturn(record: OrderRecord): Promise<Offer> {
  const no = (why: Refusal) => ({ lines: null, why });
  if (!store.returnWithinDays) return no('not-offered');
  if (!isReachable(record.payment.permission)) return no('out-of-reach');
  if (isDisputed(record.payment)) return no('disputed');
  if (returnsOf(record).length >= MOST_RETURNS) return no('too-many-returns');

  const today = dayOf(now());
  const sent = await unitsWithBuyer(record, store.returnWithinDays);
  const lines = record.order.bill.lines.flatMap((line) => {
    const inTime = sent.filter(({ sku, lastDay }) => sku === line.sku && lastDay >= today);
    const quantity = Math.min(
      sum(inTime, (units) => units.quantity),
      unclaimedUnits(record, line.sku),
    );
    if (!inTime[0] || quantity <= 0 || isTakenBack(record, line.sku)) return [];
    return { ...line, quantity, lastDay: inTime[0].lastDay };
  });
  if (lines.length > 0) return { lines };
  return no(sent.some(({ lastDay }) => lastDay < today) ? 'too-late' : 'nothing-to-return');
}

export function requestReturn(key: string, asked: { lines: Units[]; reason: string }): Edit {
  const { lines: units, reason } = asked;
  return async (record) => {
    const earlier = returnsOf(record).find((request) => request.key === key);
    if (earlier) {
      const isSame =
        earlier.reason === reason && JSON.stringify(earlier.units) === JSON.stringify(units);
      return isSame ? undefined : refuse('key-reused');
    }
    const offer = await offerToReturn(record);
    if (!offer.lines) return refuse(offer.why);
    if (units.length === 0) return { ...refuse('no-lines'), kind: 'invalid' };
    if (!reason) return { ...refuse('no-reason'), kind: 'invalid' };
    const wrong = checkUnits(units, offer.lines, 'to return');
    if (wrong) return { ...refuse('invalid-lines'), kind: wrong.kind };

    const request = await addRequest(record, { kind: 'return', key, units, reason });
    await announce(record, request, 'return-requested');
  };
}

/** Each parcel has its own period. A return has taken from the oldest that was still in time. */
async function unitsWithBuyer(record: OrderRecord, days: number) {
  const parcels = parcelsOf(record);
  const events = parcels.length > 0 ? await listEvents(record.order.id) : [];
  const sent = parcels.flatMap(({ id, lines }) => {
    const shipped = events.find(
      (one) => one.kind === 'shipped' && one.details.instructionId === id,
    );
    const lastDay = addDays(dayOf(shipped?.at ?? record.order.placedAt), days);
    return lines.map(({ sku, quantity }) => ({ sku, quantity, lastDay }));
  });

  for (const request of returnsOf(record).filter(({ state }) => state !== 'declined')) {
    const taken: Units[] = [];
    for (const units of sent.filter(({ lastDay }) => lastDay >= dayOf(request.createdAt))) {
      const { sku } = units;
      const wanted = quantityIn([request], sku) - quantityIn([{ units: taken }], sku);
      const quantity = Math.min(wanted, units.quantity);
      units.quantity -= quantity;
      taken.push({ sku, quantity });
    }
  }
  return sent.filter(({ quantity }) => quantity > 0);
}
