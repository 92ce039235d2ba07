import type { Order } from '@/db/orders';
import { enterPoints, listPointsOfOrder } from '@/db/points';
import { deleteHold, takeUse } from '@/db/promotions';
import { now } from '@/lib/clock';
import { sum } from '@/lib/money';

type Spender = Pick<Order, 'id' | 'bill'> & Partial<Pick<Order, 'cartId' | 'customerId'>>;

/**
 * Turns the cart's hold into a use of the code and a deduction of points, if both are still to be
 * had. Run it in the transaction that saves the order, and roll that back on false.
 */
export async function takeBenefits({ id, bill, cartId, customerId }: Spender): Promise<boolean> {
  if (!bill.promo && !bill.points) return true;
  if (bill.promo && !(await takeUse(bill.promo.code))) return false;
  if (bill.points) {
    const entry = { orderId: id, kind: 'redeemed', points: -bill.points.count, at: now() } as const;
    if (!customerId || !(await enterPoints({ ...entry, customerId }))) return false;
  }
  if (cartId) await deleteHold(cartId);
  return true;
}

/** Brings an order's points in line with what is due. It enters only the difference. */
export async function settlePoints(
  { id: orderId, customerId }: Spender,
  { earned, redeemed }: { earned: number; redeemed: number },
): Promise<void> {
  if (!customerId) return;
  const due = { earned, redeemed: -redeemed };
  const entries = await listPointsOfOrder(orderId);
  for (const kind of ['redeemed', 'earned'] as const) {
    const points = due[kind] - sum(entries, (entry) => (entry.kind === kind ? entry.points : 0));
    // Points that have been returned are never redeemed again behind the customer's back.
    const isDue = kind === 'redeemed' ? points > 0 : points !== 0;
    if (isDue) await enterPoints({ customerId, orderId, kind, points, at: now() });
  }
}
