import { findOrderByNumber, type Order } from '@/db/orders';
import type { Address } from '@/db/schema/shapes/address';
import type { BillLine } from '@/db/schema/shapes/bill';
import { isReachable } from '@/lib/amazon';
import { sum } from '@/lib/money';
import { handOver } from '@/lib/orders/hand-over';
import type { OrderRecord } from '@/lib/orders/order-record';
import { isActive, isCalledOff, isWaitingOnSomebody } from '@/lib/orders/states';
import { linesToPack } from './to-ship';

export const MOST_SLIPS = 250;

export interface Slip {
  order: Order;
  address: Address;
  /** What is left to pack, if that is not all of the order's goods. */
  rest: BillLine[] | null;
}

/** The slips of these orders, which are thereby handed over, and why any of them has none. */
export async function printSlips(numbers: string[]) {
  const reasons = new Map<string, string>();
  const orders: Order[] = [];
  for (const number of new Set(numbers)) {
    const order = await findOrderByNumber(number);
    if (order) orders.push(order);
    else reasons.set(number, 'There is no such order.');
  }

  const records = await handOver(orders, 'slip-printed', (record) => {
    const reason = whyNoSlip(record);
    if (reason) reasons.set(record.order.number, reason);
    return !reason;
  });
  return {
    slips: records.flatMap(slipOf),
    leftOut: [...reasons].map(([number, reason]) => ({ number, reason })),
  };
}

export function whyNoSlip({ order, payment }: OrderRecord): string | null {
  if (!order.shippingAddress) return 'The order has nothing to deliver.';
  if (!isReachable(payment.permission)) return 'The order is out of reach.';
  if (isCalledOff(order)) return `The order is ${order.stage.status}.`;
  const isStopped = order.stage.name !== 'shipping' || isWaitingOnSomebody(order);
  return isActive(order) && isStopped ? 'The order is on hold, or waits for its payment.' : null;
}

function slipOf(record: OrderRecord): Slip[] {
  const { order } = record;
  const rest = linesToPack(record);
  const units = (lines: BillLine[]) => sum(lines, (line) => (line.ships ? line.quantity : 0));
  const isRest = isActive(order) && rest.length > 0 && units(rest) < units(order.bill.lines);
  const address = order.shippingAddress;
  return address ? [{ order, address, rest: isRest ? rest : null }] : [];
}
