import type { OrderRecord } from '@/lib/orders/order-record';
import { parcelsOf } from '@/lib/orders/parcels';
import { setTracking } from '@/lib/orders/tracking';
import { fold } from '../keys';
import { alreadyDone, obstacle, refused, type Ready, type Rows, type Ruling } from './ruling';

/** A file does not say which parcel it means, so it can only do what leaves no doubt. */
export function judgeTracking(rows: Rows, record: OrderRecord, ahead: Ready[]): Ruling {
  const parcels = parcelsOf(record);
  const parcelWith = (number: string | null) =>
    parcels.find(({ trackingNumber }) => fold(trackingNumber) === fold(number));
  const [row, ...others] = rows.filter(({ carrier, trackingNumber }) => {
    const parcel = parcelWith(trackingNumber);
    return !parcel || (carrier && carrier !== parcel.carrier);
  });
  if (!row) return alreadyDone(rows);
  const stopped = obstacle(rows, record, ahead);
  if (stopped) return stopped;
  if (parcels.length === 0) return refused(rows, 'No parcel of the order has gone out.');

  const { carrier, trackingNumber } = row;
  const isSame = (other: typeof row) => fold(other.trackingNumber) === fold(trackingNumber);
  const untracked = parcels.filter((one) => !one.trackingNumber);
  // Of two numbers for one parcel, neither is a correction of the other.
  const [free, rival] = untracked.length > 0 ? untracked : rows.every(isSame) ? parcels : [];
  const parcel = parcelWith(trackingNumber) ?? (rival ? undefined : free);
  if (!parcel || !others.every(isSame)) {
    return refused(rows, 'It is not clear which parcel has which number. Use the order’s page.');
  }
  const before = [parcel.carrier, parcel.trackingNumber].filter(Boolean).join(' ');
  return {
    state: 'ready',
    rows,
    amount: null,
    message: parcel.trackingNumber ? `Replaces ${before}.` : 'Adds the tracking number.',
    edit: setTracking(parcel.id, { carrier: carrier ?? undefined, trackingNumber }),
  };
}
