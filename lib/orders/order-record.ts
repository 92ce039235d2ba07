import { listEntries } from '@/db/books';
import { listBuyerRequests, type BuyerRequest } from '@/db/buyer-requests';
import {
  findOrder,
  listInstructions,
  type Instruction,
  type Order,
  type OrderEvent,
} from '@/db/orders';
import type { BillLine } from '@/db/schema/shapes/bill';
import type { Units } from '@/db/schema/shapes/order';
import type { OrderBooks } from '@/lib/books/order-books';
import { balancesOf, quantityIn } from '@/lib/books/balances';
import { firstUnits } from '@/lib/books/shares';
import { sum } from '@/lib/money';
import { loadPayment, totalsOf, unresolvedCall } from '@/lib/payments/payment';
import { isActive } from './states';

/** Everything about one order. Inside `changeOrder` it is changed in place, and then saved. */
export interface OrderRecord extends OrderBooks {
  instructions: Instruction[];
  buyerRequests: BuyerRequest[];
  /** Timeline entries that are still to be saved. */
  news: Omit<OrderEvent, 'id'>[];
}

export async function recordOf(order: Order): Promise<OrderRecord> {
  const payment = await loadPayment(order.id, order.permissionId);
  const instructions = await listInstructions(order.id);
  // Spares a checkout the query.
  const isBlank =
    order.stage.name === 'checkout' && order.bill.total > 0 && totalsOf(payment).captured === 0;
  const entries = isBlank ? [] : await listEntries(order.id);
  const buyerRequests = order.stage.acceptedAt
    ? await listBuyerRequests({ orderId: order.id })
    : [];
  return { order, payment, instructions, entries, buyerRequests, news: [] };
}

export async function loadRecord(orderId: string): Promise<OrderRecord> {
  const order = await findOrder(orderId);
  if (!order) throw new Error(`There is no order with the id ${orderId}`);
  return recordOf(order);
}

/** The lines that have not gone out, each with its quantity: while they can, without the refunded. */
export function unshippedLines(record: OrderRecord, counting?: 'paid'): BillLine[] {
  const balances = balancesOf(record, counting);
  return record.order.bill.lines.flatMap((line, part) => {
    const { shipped = 0, calledOff } = balances[part] ?? {};
    const refunded = calledOff && isActive(record.order) ? calledOff.quantity : 0;
    const quantity = line.quantity - shipped - refunded;
    return quantity > 0 ? { ...line, quantity } : [];
  });
}

export function unitsOf(lines: Units[]): Units[] {
  return lines.map(({ sku, quantity }) => ({ sku, quantity }));
}

/** What these units come to if they go next. Delivery and gift wrap go with the first parcel. */
export function valueOf(record: OrderRecord, units: Units[]): number {
  const shipment = [{ units }];
  const isParcel = record.order.bill.lines.some(
    (line) => line.ships && quantityIn(shipment, line.sku),
  );
  return sum(balancesOf(record), ({ sku, whole, shipped }) => {
    const more = sku === null ? Number(isParcel) : quantityIn(shipment, sku);
    const upTo = (count: number) => firstUnits(whole, Math.min(count, whole.quantity)).gross;
    return upTo(shipped + more) - upTo(shipped);
  });
}

/** Whether Amazon has yet to answer on something that the buyer can see. */
export function isSettling({ order, payment, instructions }: OrderRecord): boolean {
  return (
    order.stage.status === 'pending' ||
    unresolvedCall(payment) !== undefined ||
    instructions.some(({ state }) => state === 'waiting') ||
    totalsOf(payment).refunding > 0
  );
}
