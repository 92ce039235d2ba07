import { deductFromCart } from '@/db/carts';
import {
  insertInstruction,
  updateInstruction,
  type Instruction,
  type NewInstruction,
} from '@/db/orders';
import type { Problem } from '@/db/schema/shapes/order';
import { shipments } from '@/lib/books/order-books';
import { now } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { unitsOf, unshippedLines, valueOf, type OrderRecord } from './order-record';
import {
  markAccepted,
  markEnded,
  markPartlyShipped,
  markSecured,
  markUnshipped,
  startWaiting,
} from './states';
import { mail, note } from './timeline';

// The things that happen to an order. Each runs inside `changeOrder`, and calls nobody.

/** Ends checkout for the buyer: the order stands, and its goods leave the cart. */
export async function accept({ order, payment }: OrderRecord): Promise<void> {
  if (order.stage.name !== 'checkout') return;
  const { buyer, shippingAddress } = payment.permission;
  markAccepted(order);
  order.payingCartId = null;
  order.name = buyer?.name ?? order.name;
  order.email = buyer?.email ?? order.email;
  if (order.bill.address) order.shippingAddress = shippingAddress ?? order.shippingAddress;
  if (order.cartId) await deductFromCart(order.cartId, order.bill.lines);
}

/** The payment is safe, so the order can be shipped. What needs no parcel goes out now. */
export async function secure(record: OrderRecord): Promise<void> {
  const { order } = record;
  await accept(record);
  const isNew = order.stage.status === 'pending';
  markSecured(order);
  if (isNew) {
    note(record, 'confirmed');
    await mail(record, 'confirmation');
  }
  const units = unitsOf(unshippedLines(record).filter((line) => !line.ships));
  if (units.length > 0 && shipments(record, 'waiting').length === 0) {
    const key = `downloads ${record.instructions.length}`;
    await instruct(record, {
      kind: 'shipment',
      key,
      request: '',
      units,
      amount: valueOf(record, units),
    });
  }
}

export async function instruct(
  record: OrderRecord,
  instruction: Omit<NewInstruction, 'orderId' | 'state' | 'createdAt'>,
): Promise<Instruction> {
  const row = { ...instruction, orderId: record.order.id, createdAt: now() };
  const made = await insertInstruction({ ...row, state: 'waiting' });
  record.instructions.push(made);
  return made;
}

/** Amazon has done what an instruction asked for. */
export async function complete(record: OrderRecord, instruction: Instruction): Promise<void> {
  const { order } = record;
  const { id, kind, units, amount, trackingNumber } = instruction;
  await setState(instruction, 'done');
  // The ledger's own changes tell of the rest, but a free part leaves nothing there.
  const isFreeReturn = kind === 'refund' && amount === 0 && instruction.request !== '';
  if (isFreeReturn) note(record, 'refunded', { instructionId: id, amount });
  if (instruction.response?.kind === 'contest') note(record, 'chargeback-contested');
  if (kind !== 'shipment') return;

  if (unshippedLines(record, 'paid').length > 0) markPartlyShipped(order);
  else markEnded(order, 'shipped');
  note(record, 'shipped', { instructionId: id, amount });

  const lines = order.bill.lines.filter((line) => units.some(({ sku }) => sku === line.sku));
  if (lines.some((line) => line.ships)) await mail(record, 'shipment', id);
  if (trackingNumber) await enqueue('track-delivery', { orderId: order.id, shipmentId: id });
}

export async function failInstruction(
  record: OrderRecord,
  instruction: Instruction,
): Promise<void> {
  const { id: instructionId, kind, amount } = instruction;
  await setState(instruction, 'failed');
  note(record, `${kind}-failed`, {
    instructionId,
    amount: amount || undefined,
    needsAttention: true,
  });
}

/** Undoes the delivery of downloads that nobody has fetched. They are then paid for and unsent. */
export async function recallDownloads(record: OrderRecord): Promise<void> {
  const delivered = shipments(record, 'done');
  for (const shipment of delivered) await setState(shipment, 'failed');
  if (delivered.length > 0) markUnshipped(record.order);
}

/** Stops the order until the merchant has looked at it. */
export async function hold(
  record: OrderRecord,
  problem: Problem,
  code?: string | null,
): Promise<void> {
  await accept(record);
  startWaiting(record.order, { for: 'merchant', problem });
  note(record, 'held', { problem, code, needsAttention: true });
}

/** Ends the order early. The next steps tidy up at Amazon. */
export async function end(
  record: OrderRecord,
  status: 'abandoned' | 'canceled' | 'closed',
  problem?: Problem,
): Promise<void> {
  const { order } = record;
  for (const shipment of shipments(record, 'waiting')) await setState(shipment, 'failed');

  markEnded(order, status, problem);
  order.payingCartId = null;

  note(record, status, { problem, needsAttention: status === 'canceled' && problem !== undefined });
  if (order.stage.acceptedAt) await mail(record, 'cancellation');
}

async function setState(instruction: Instruction, state: Instruction['state']): Promise<void> {
  instruction.state = state;
  await updateInstruction(instruction.id, { state });
}
