import { returnUse } from '@/db/promotions';
import { totalsOf } from '@/lib/payments/payment';
import { settlePoints } from '@/lib/promotions/spending';
import { amountShipped, type OrderFile } from './order-file';
import { isActive, isCalledOff } from './states';

/** Points are earned as money is captured. Refunds take them back, and return the redeemed ones. */
export function updatePoints(file: OrderFile): Promise<void> {
  const { order, payment } = file;
  const { captured, refunded } = totalsOf(payment);
  const paid = captured - refunded;
  const stands = isActive(order)
    ? order.bill.total - refunded
    : Math.min(paid, amountShipped(file));
  return settlePoints(order, { paid, stands });
}

/** For an order that has just ended early. Once a part has gone out, the code stays used. */
export async function returnBenefits(file: OrderFile): Promise<void> {
  const { promo, points } = file.order.bill;
  if (promo && isCalledOff(file.order)) await returnUse(promo.code);
  if (points) await updatePoints(file);
}
