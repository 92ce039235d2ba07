import type { StateChange } from '@/db/schema/shapes/wire-log';
import { addNote } from '@/lib/wire-log/notes';
import type { OrderRecord } from './order-record';
import { problemOf, standingOf } from './states';

/** Notes the states of an order and its ledger, and gives a function that logs those that moved. */
export function watchStates(record: OrderRecord): () => Promise<void> {
  const before = statesOf(record);
  const instructionsBefore = record.instructions.length;

  return async () => {
    if (record.news.some(({ kind }) => kind === 'placed')) before.delete('order');
    const changes = [...statesOf(record)].flatMap(([key, state]) => {
      const from = before.get(key)?.to ?? null;
      return from === state.to ? [] : { ...state, from };
    });
    const instruction = record.instructions[instructionsBefore]?.kind;
    if (changes.length === 0 && !instruction) return;
    await addNote(record.order.id, { kind: 'states', changes, instruction });
  };
}

type LedgerRow = { id: string | number; state: string; reason: string | null };

function statesOf({ order, payment }: OrderRecord) {
  const states = new Map<string, Omit<StateChange, 'from'>>();
  function add(of: StateChange['of'], row: LedgerRow, ...ids: (string | null)[]) {
    const known = ids.filter((id) => id !== null);
    states.set(`${of} ${row.id}`, {
      of,
      ids: known,
      to: row.state,
      reason: row.reason ?? undefined,
    });
  }

  const { permission, charges, refunds, disputes } = payment;
  add('permission', permission, permission.amazonId, permission.sessionId);
  for (const charge of charges) add('charge', charge, charge.amazonId, charge.captureId);
  for (const refund of refunds) add('refund', refund, refund.amazonId);
  for (const dispute of disputes) add('dispute', dispute, dispute.amazonId);
  const reason = problemOf(order) ?? undefined;
  return states.set('order', { of: 'order', ids: [], to: standingOf(order), reason });
}
