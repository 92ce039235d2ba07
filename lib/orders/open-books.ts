import { hasUnbookedOrders, takeUnbookedOrderIds } from '@/db/books';
import { transaction } from '@/db/connection';
import { saveRefund, type Charge } from '@/db/ledger';
import {
  listEvents,
  lockOrder,
  planCheck,
  updateInstruction,
  type Instruction,
  type OrderEvent,
} from '@/db/orders';
import { withEntriesDue } from '@/lib/books/entries';
import { unsentShares } from '@/lib/books/refunds';
import { saveEntries } from '@/lib/books/save';
import { fill } from '@/lib/books/shares';
import { now } from '@/lib/clock';
import { applyDebit, applyDispute } from '@/lib/payments/disputes';
import { disputesToRead } from '@/lib/payments/limits';
import { chargesIn } from '@/lib/payments/payment';
import { recordOf, type OrderRecord } from './order-record';
import { sharesOfReturn } from './refund-request';

// The second half of the migration that brought the books. It plays each earlier order's timeline
// again, and books every step on its own day by today's rules. It asks Amazon nothing.

const ORDERS_AT_ONCE = 200;

export async function openBooks(): Promise<void> {
  while (await hasUnbookedOrders()) {
    await transaction(async () => {
      for (const id of await takeUnbookedOrderIds(ORDERS_AT_ONCE)) {
        await replay(await recordOf(await lockOrder(id)), await listEvents(id));
      }
    });
  }
}

async function replay(record: OrderRecord, events: OrderEvent[]): Promise<void> {
  await linkRefunds(record, events);
  const then: OrderRecord = {
    ...record,
    order: { ...record.order },
    payment: { ...record.payment, charges: [], refunds: [] },
    instructions: [],
  };
  async function book(at: Date) {
    const known = then.entries.length;
    then.entries = withEntriesDue(then);
    await saveEntries(then, then.entries.slice(known), at);
  }

  for (const event of events) {
    await addInstructions(then, record, event.at);
    await addEvent(then, record, event);
    await book(event.at);
  }
  // Whatever the timeline does not show is booked on its last day.
  await addInstructions(then, record, new Date(8.64e15));
  const { charges, refunds } = record.payment;
  Object.assign(then, { instructions: record.instructions });
  Object.assign(then.payment, { charges, refunds });
  await book(events.at(-1)?.at ?? record.order.placedAt);

  if (disputesToRead(then.payment).length > 0) await planCheck(record.order.id, now());
}

/** The first release did not note which call a refund answered. They came in the same order. */
async function linkRefunds({ payment }: OrderRecord, events: OrderEvent[]): Promise<void> {
  const outside = events.flatMap(({ details }) => (details.outside ? details.amazonId : []));
  const ours = payment.refunds.filter((one) => !one.forced && !outside.includes(one.amazonId));
  for (const { call, state, purpose } of payment.operations) {
    if (call.kind !== 'refund' || state !== 'done') continue;
    const index = ours.findIndex((r) => r.captureId === call.captureId && r.amount === call.amount);
    const [refund] = index < 0 ? [] : ours.splice(index, 1);
    if (!refund || !purpose) continue;
    const { id: _id, ...linked } = Object.assign(refund, { purpose });
    await saveRefund(linked);
  }
}

async function addInstructions(then: OrderRecord, record: OrderRecord, until: Date): Promise<void> {
  for (const instruction of record.instructions.slice(then.instructions.length)) {
    if (instruction.createdAt > until) return;
    if (instruction.kind === 'shipment') {
      then.instructions.push({ ...instruction, state: 'waiting' });
      continue;
    }
    instruction.shares = sharesOf(then, instruction);
    await updateInstruction(instruction.id, { shares: instruction.shares });
    then.instructions.push(instruction);
  }
}

function sharesOf(then: OrderRecord, { key, units, amount }: Instruction) {
  if (key === 'on closing') return fill(unsentShares(then), amount);
  return units.length > 0 ? sharesOfReturn(then, units, amount) : null;
}

async function addEvent(then: OrderRecord, record: OrderRecord, event: OrderEvent): Promise<void> {
  const { payment } = then;
  const { kind, amount, details } = event;
  const refund = record.payment.refunds.find(({ amazonId }) => amazonId === details.amazonId);

  if (kind === 'captured') {
    // By amount, since a move to Checkout v2 renames the charges.
    const isIt = (charge: Charge) =>
      charge.captured === amount && !payment.charges.includes(charge);
    payment.charges.push(...chargesIn(record.payment, 'captured').filter(isIt).slice(0, 1));
  } else if (kind === 'chargeback' && details.amazonId) {
    const told = { amazonId: details.amazonId, amount, reason: details.code ?? null };
    await (refund
      ? applyDebit(payment, refund)
      : applyDispute(payment, { ...told, state: 'open' }));
  } else if (refund) {
    const state = kind === 'refund-pending' ? 'pending' : refund.state;
    const others = payment.refunds.filter(({ id }) => id !== refund.id);
    payment.refunds = [...others, { ...refund, state }];
  }

  then.instructions = then.instructions.map((instruction, index) => {
    const isDecided = instruction.id === details.instructionId || kind === 'closed';
    return isDecided ? (record.instructions[index] ?? instruction) : instruction;
  });
}
