import {
  findOrder,
  listInstructions,
  type Instruction,
  type Order,
  type OrderEvent,
} from '@/db/orders';
import type { BillLine } from '@/db/schema/shapes/bill';
import type { Units } from '@/db/schema/shapes/order';
import { share, sum } from '@/lib/money';
import { loadPayment, type Payment } from '@/lib/payments/payment';

/** Everything about one order. Inside `changeOrder` it is changed in place, and then saved. */
export interface OrderFile {
  order: Order;
  payment: Payment;
  instructions: Instruction[];
  /** Timeline entries that are still to be saved. */
  news: Omit<OrderEvent, 'id'>[];
}

export async function fileOf(order: Order): Promise<OrderFile> {
  return {
    order,
    payment: await loadPayment(order.id, order.permissionId),
    instructions: await listInstructions(order.id),
    news: [],
  };
}

export async function loadFile(orderId: string): Promise<OrderFile> {
  const order = await findOrder(orderId);
  if (!order) throw new Error(`There is no order with the id ${orderId}`);
  return fileOf(order);
}

export function shipments(file: OrderFile, ...states: Instruction['state'][]): Instruction[] {
  return file.instructions.filter(
    ({ kind, state }) => kind === 'shipment' && states.includes(state),
  );
}

export function refundRequests(file: OrderFile, ...states: Instruction['state'][]): Instruction[] {
  return file.instructions.filter(({ kind, state }) => kind === 'refund' && states.includes(state));
}

/** The lines that have not gone out, each with the quantity that is left. */
export function unshippedLines(file: OrderFile): BillLine[] {
  const sent = shipments(file, 'done');
  return linesWith(file, ({ sku, quantity }) => quantity - quantityIn(sent, sku));
}

/** The lines that have gone out and not come back, each with that quantity. */
export function restockableLines(file: OrderFile): BillLine[] {
  const sent = shipments(file, 'done');
  const returned = refundRequests(file, 'waiting', 'done');
  return linesWith(file, ({ sku }) => quantityIn(sent, sku) - quantityIn(returned, sku));
}

export function unitsOf(lines: Units[]): Units[] {
  return lines.map(({ sku, quantity }) => ({ sku, quantity }));
}

/** What the buyer owes for all that has gone out. */
export function amountShipped(file: OrderFile): number {
  return sum(shipments(file, 'done'), ({ amount }) => amount);
}

/**
 * What shipping these units adds to that. Delivery is due with the first parcel, and rounding
 * falls so that the shipments of an order add up to its total exactly.
 */
export function valueOf(file: OrderFile, units: Units[]): number {
  const { lines, total } = file.order.bill;

  function valueOfAll(parcels: { units: Units[] }[]): number {
    const gone = ({ sku }: BillLine) => quantityIn(parcels, sku);
    const goods = sum(lines, (line) => share(line.total, gone(line), line.quantity));
    const isDeliveryDue = lines.some((line) => line.ships && gone(line) > 0);
    return goods + (isDeliveryDue ? total - sum(lines, (line) => line.total) : 0);
  }
  const sent = shipments(file, 'done');
  return valueOfAll([...sent, { units }]) - valueOfAll(sent);
}

function quantityIn(parcels: { units: Units[] }[], sku: string): number {
  const units = parcels.flatMap((parcel) => parcel.units);
  return sum(units, (unit) => (unit.sku === sku ? unit.quantity : 0));
}

function linesWith({ order }: OrderFile, quantityOf: (line: BillLine) => number): BillLine[] {
  return order.bill.lines
    .map((line) => ({ ...line, quantity: quantityOf(line) }))
    .filter(({ quantity }) => quantity > 0);
}
