import { findUnsettledOrderOfCart } from '@/db/orders';
import { deleteHold } from '@/db/promotions';
import { isReachable } from '@/lib/amazon';
import { inBackground } from '@/lib/jobs/background';
import { sync } from '@/lib/orders/advance';
import { recordOf } from '@/lib/orders/order-record';

/**
 * The buyer has backed out, so their code and points are free again. An order that they had placed
 * ends too, but only if Amazon says that it is cancelled.
 */
export async function cancelCheckout(cartId: string): Promise<void> {
  await deleteHold(cartId);
  const order = await findUnsettledOrderOfCart(cartId);
  if (order?.wait?.for !== 'buyer') return;
  const record = await recordOf(order);
  if (!isReachable(record.payment.permission)) return;
  inBackground(sync(record, 'background'), { orderNumber: order.number });
}
