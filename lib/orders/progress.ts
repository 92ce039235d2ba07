import { deductFromCart } from '@/db/carts';
import {
  insertInstruction,
  updateInstruction,
  type Instruction,
  type NewInstruction,
} from '@/db/orders';
import type { Problem } from '@/db/schema/shapes/order';
import { shipments } from '@/lib/books/account';
import { now } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { unitsOf, unshippedLines, valueOf, type OrderFile } from './order-file';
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
export async function accept({ order, payment }: OrderFile): Promise<void> {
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
export async function secure(file: OrderFile): Promise<void> {
  const { order } = file;
  await accept(file);
  const isNew = order.stage.status === 'pending';
  markSecured(order);
  if (isNew) {
    note(file, 'confirmed');
    await mail(file, 'confirmation');
  }
  const units = unitsOf(unshippedLines(file).filter((line) => !line.ships));
  if (units.length > 0 && shipments(file, 'waiting').length === 0) {
    const key = `downloads ${file.instructions.length}`;
    await instruct(file, {
      kind: 'shipment',
      key,
      request: '',
      units,
      amount: valueOf(file, units),
    });
  }
}

export async function instruct(
  file: OrderFile,
  instruction: Omit<NewInstruction, 'orderId' | 'state' | 'createdAt'>,
): Promise<Instruction> {
  const row = { ...instruction, orderId: file.order.id, createdAt: now() };
  const made = await insertInstruction({ ...row, state: 'waiting' });
  file.instructions.push(made);
  return made;
}

/** Amazon has done what an instruction asked for. */
export async function complete(file: OrderFile, instruction: Instruction): Promise<void> {
  const { order } = file;
  const { id, kind, units, amount, trackingNumber } = instruction;
  await setState(instruction, 'done');
  // The ledger's own changes tell of the rest, but a free part leaves nothing there.
  const isFreeReturn = kind === 'refund' && amount === 0 && instruction.request !== '';
  if (isFreeReturn) note(file, 'refunded', { instructionId: id, amount });
  if (instruction.response?.kind === 'contest') note(file, 'chargeback-contested');
  if (kind !== 'shipment') return;

  if (unshippedLines(file, 'paid').length > 0) markPartlyShipped(order);
  else markEnded(order, 'shipped');
  note(file, 'shipped', { instructionId: id, amount });

  const lines = order.bill.lines.filter((line) => units.some(({ sku }) => sku === line.sku));
  if (lines.some((line) => line.ships)) await mail(file, 'shipment', id);
  if (trackingNumber) await enqueue('track-delivery', { orderId: order.id, shipmentId: id });
}

export async function failInstruction(file: OrderFile, instruction: Instruction): Promise<void> {
  const { id: instructionId, kind, amount } = instruction;
  await setState(instruction, 'failed');
  note(file, `${kind}-failed`, {
    instructionId,
    amount: amount || undefined,
    needsAttention: true,
  });
}

/** Undoes the delivery of downloads that nobody has fetched. They are then paid for and unsent. */
export async function recallDownloads(file: OrderFile): Promise<void> {
  const delivered = shipments(file, 'done');
  for (const shipment of delivered) await setState(shipment, 'failed');
  if (delivered.length > 0) markUnshipped(file.order);
}

/** Stops the order until the merchant has looked at it. */
export async function hold(file: OrderFile, problem: Problem, code?: string | null): Promise<void> {
  await accept(file);
  startWaiting(file.order, { for: 'merchant', problem });
  note(file, 'held', { problem, code, needsAttention: true });
}

/** Ends the order early. The next steps tidy up at Amazon. */
export async function end(
  file: OrderFile,
  status: 'abandoned' | 'canceled' | 'closed',
  problem?: Problem,
): Promise<void> {
  const { order } = file;
  for (const shipment of shipments(file, 'waiting')) await setState(shipment, 'failed');

  markEnded(order, status, problem);
  order.payingCartId = null;

  note(file, status, { problem, needsAttention: status === 'canceled' && problem !== undefined });
  if (order.stage.acceptedAt) await mail(file, 'cancellation');
}

async function setState(instruction: Instruction, state: Instruction['state']): Promise<void> {
  instruction.state = state;
  await updateInstruction(instruction.id, { state });
}
