import { transaction } from '@/db/connection';
import { insertEvent, lockOrder, updateOrder, type Order } from '@/db/orders';
import { now } from '@/lib/clock';
import { fileOf, type OrderFile } from './order-file';
import { isActive } from './states';

/** Whether the parcel may be on its way, though no shipment says so yet. */
export function isHandedOver({ order }: OrderFile): boolean {
  return order.handedOverAt !== null;
}

/**
 * Marks orders as given to whoever packs them, and returns the wanted ones. Each is read afresh
 * under its lock, so a cancellation either came first and keeps it out, or finds the mark.
 */
export function handOver(
  orders: Pick<Order, 'id' | 'number'>[],
  kind: 'exported' | 'slip-printed',
  isWanted: (file: OrderFile) => boolean = ({ order }) => isActive(order),
): Promise<OrderFile[]> {
  // Bulk work locks by number too, so the two cannot deadlock.
  const byNumber = orders.toSorted((a, b) => (a.number < b.number ? -1 : 1));
  return transaction(async () => {
    const files = new Map<string, OrderFile>();
    for (const { id } of byNumber) {
      const file = await fileOf(await lockOrder(id));
      if (!isWanted(file)) continue;
      if (isActive(file.order) && !isHandedOver(file)) await mark(file, kind);
      files.set(id, file);
    }
    return orders.flatMap(({ id }) => files.get(id) ?? []);
  });
}

// Not through `changeOrder`: no step follows from the mark, and an export is to send no call.
async function mark(file: OrderFile, kind: 'exported' | 'slip-printed'): Promise<void> {
  const { order } = file;
  const at = now();
  file.order = { ...order, handedOverAt: at };
  await updateOrder(order, file.order);
  const event = { orderId: order.id, at, kind, amount: null, details: {} };
  await insertEvent({ ...event, needsAttention: false });
}
