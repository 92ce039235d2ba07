import type { Jobs } from '@/lib/jobs/queue';
import { log } from '@/lib/log';
import { Refusal } from '@/lib/payments/gateway';
import { gatewayOf } from '@/lib/payments/line';
import { loadFile } from './order-file';

/** Passes a parcel's tracking number on, so that Amazon can tell the buyer when it arrives. */
export async function trackDelivery({ orderId, shipmentId }: Jobs['track-delivery']) {
  const { order, payment, instructions } = await loadFile(orderId);
  const position = instructions.findIndex(({ id }) => id === shipmentId);
  const { carrier, trackingNumber } = instructions[position] ?? {};
  if (!carrier || !trackingNumber) return;
  try {
    const key = `${order.id}-track${position}`;
    await gatewayOf(payment, 'background').track?.({ carrier, trackingNumber }, key);
  } catch (error) {
    // A carrier that Amazon does not know is no reason to try again. The wire log has the reply.
    if (!(error instanceof Refusal)) throw error;
    log.info({ orderNumber: order.number, code: error.code }, 'Amazon took no delivery tracker');
  }
}
