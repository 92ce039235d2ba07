import { listEvents, updateInstruction } from '@/db/orders';
import { shipments } from '@/lib/books/order-books';
import { derivedId } from '@/lib/ids';
import { enqueue, type Jobs } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import { Refusal } from '@/lib/payments/gateway';
import { gatewayOf } from '@/lib/payments/calls';
import { fail } from '@/lib/result';
import type { Edit } from './change';
import { refusal } from './checks';
import { loadRecord } from './order-record';
import { isParcel } from './parcels';
import { mail, note } from './timeline';

/** What is left out stays as it is, and what is empty is removed. */
export interface Tracking {
  carrier?: string | null;
  trackingNumber?: string | null;
}

/** Adds or corrects a parcel's carrier and tracking number. The buyer and Amazon are told. */
export function setTracking(shipmentId: number, tracking: Tracking): Edit {
  return async (record) => {
    const parcel = shipments(record, 'waiting', 'done').find(({ id }) => id === shipmentId);
    if (!parcel || !isParcel(record, parcel)) {
      return fail('not-found', 'not-found', 'The order has no such parcel.');
    }
    const refused = refusal('track', record);
    if (refused) return refused;

    const { carrier = parcel.carrier, trackingNumber = parcel.trackingNumber } = tracking;
    const changes = { carrier: carrier || null, trackingNumber: trackingNumber || null };
    const isSame = (name: keyof Tracking) => changes[name] === (parcel[name] || null);
    if (isSame('carrier') && isSame('trackingNumber')) return;
    Object.assign(parcel, changes);
    await updateInstruction(shipmentId, changes);
    note(record, 'tracking-changed', { instructionId: shipmentId });

    // A parcel that waits for its payment tells both when it leaves.
    if (parcel.state !== 'done' || !changes.trackingNumber) return;
    const revision = (await listEvents(record.order.id)).length;
    await mail(record, 'tracking', shipmentId, revision);
    await enqueue('track-delivery', { orderId: record.order.id, shipmentId });
  };
}

/** Passes a parcel's tracking number on, so that Amazon can tell the buyer when it arrives. */
export async function trackDelivery({ orderId, shipmentId }: Jobs['track-delivery']) {
  const { order, payment, instructions } = await loadRecord(orderId);
  const { carrier, trackingNumber } = instructions.find(({ id }) => id === shipmentId) ?? {};
  if (!carrier || !trackingNumber) return;
  try {
    // Amazon answers a key that it has seen as it did the first time, so a correction needs its own.
    const key = derivedId(JSON.stringify([order.id, carrier, trackingNumber]));
    const gateway = await gatewayOf(payment, 'background');
    await gateway.track?.({ carrier, trackingNumber }, key);
  } catch (error) {
    // A carrier that Amazon does not know is no reason to try again. The wire log has the reply.
    if (!(error instanceof Refusal)) throw error;
    log.info({ orderNumber: order.number, code: error.code }, 'Amazon took no delivery tracker');
  }
}
