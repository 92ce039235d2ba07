import { transaction } from '@/db/connection';
import { insertEvent, lockOrder, updateOrder, type Order } from '@/db/orders';
import { now } from '@/lib/clock';
import { recordOf, type OrderRecord } from './order-record';
import { isActive } from './states';

/** Whether the parcel may be on its way, though no shipment says so yet. */
export function isHandedOver({ order }: OrderRecord): boolean {
  return order.handedOverAt !== null;
}

/**
 * Marks orders as given to whoever packs them, and returns the wanted ones. Each is read afresh
 * under its lock, so a cancellation either came first and keeps it out, or finds the mark.
 */
export function handOver(
  orders: Pick<Order, 'id' | 'number'>[],
  kind: 'exported' | 'slip-printed',
  isWanted: (record: OrderRecord) => boolean = ({ order }) => isActive(order),
): Promise<OrderRecord[]> {
  // Bulk work locks by number too, so the two cannot deadlock.
  const byNumber = orders.toSorted((a, b) => (a.number < b.number ? -1 : 1));
  return transaction(async () => {
    const records = new Map<string, OrderRecord>();
    for (const { id } of byNumber) {
      const record = await recordOf(await lockOrder(id));
      if (!isWanted(record)) continue;
      if (isActive(record.order) && !isHandedOver(record)) await mark(record, kind);
      records.set(id, record);
    }
    return orders.flatMap(({ id }) => records.get(id) ?? []);
  });
}

// Not through `changeOrder`: no step follows from the mark, and an export is to send no call.
async function mark(record: OrderRecord, kind: 'exported' | 'slip-printed'): Promise<void> {
  const { order } = record;
  const at = now();
  record.order = { ...order, handedOverAt: at };
  await updateOrder(order, record.order);
  const event = { orderId: order.id, at, kind, amount: null, details: {} };
  await insertEvent({ ...event, needsAttention: false });
}
