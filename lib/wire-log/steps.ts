import type {
  CallContext,
  LoginCall,
  Mark,
  StateChange,
  WireNote,
} from '@/db/schema/shapes/wire-log';
import type { LoggedExchange, LoggedNote, LoggedNotification } from '@/db/wire-log';

/** One row of the diagram. Its key stays the same as the log grows. */
export type Step = { key: string } & (
  | { kind: 'event'; name: string; hasCallback: boolean }
  | { kind: 'request'; request: string }
  | { kind: 'redirect' }
  | { kind: 'notification'; type: string; body: string }
  | { kind: 'price'; total: number }
  | { kind: 'states'; changes: StateChange[] }
  | CallStep
);

export interface CallStep extends LoginCall, Omit<CallContext, keyof Mark> {
  kind: 'call';
  /** 2 for the first retry. */
  attempt: number;
  changes: StateChange[];
}

export interface WireLog {
  exchanges: LoggedExchange[];
  notes: LoggedNote[];
  notifications: LoggedNotification[];
}

/** A call or a note, from whichever table. */
export interface Entry extends Partial<Mark> {
  key: string;
  at: number;
  what: CallStep | Exclude<WireNote, { kind: 'call' }>;
}

export function entriesOf({ exchanges, notes }: WireLog): Entry[] {
  const sent = new Map<string, number>();
  const calls = exchanges.map(({ id, paymentId, at, context, ...call }): Entry => {
    const { cause, step, ...about } = context ?? {};
    // A retry of the reconciler's has nothing in common with the first try but its reference id.
    const same = `${call.action} ${about.referenceId ?? cause?.id}`;
    const attempt = about.referenceId || about.isRetry ? (sent.get(same) ?? 0) + 1 : 1;
    sent.set(same, attempt);
    const what = { kind: 'call' as const, ...call, ...about, attempt, changes: [] };
    return { key: `call ${id}`, at: at.getTime(), cause, step, what };
  });
  const others = notes.map(({ id, at, mark, note }): Entry => ({
    key: `note ${id}`,
    at: at.getTime(),
    ...mark,
    what: note.kind === 'call' ? { kind: 'call', ...note.call, attempt: 1, changes: [] } : note,
  }));
  return [...calls, ...others];
}

/** The steps of one cause. A change in the ledger goes with the call whose reply brought it. */
export function stepsOf(entries: Entry[]): Step[] {
  const steps: Step[] = [];
  let answered: CallStep[] = [];

  for (const { key, what } of entries) {
    if (what.kind === 'call') {
      const call = { key, ...what, changes: [] };
      steps.push(call);
      if (!call.error && call.why !== 'choices' && call.why !== 'total') answered.push(call);
    } else if (what.kind === 'price') {
      steps.push({ key, kind: 'price', total: what.total });
    } else {
      const changes: StateChange[] = [];
      for (const change of what.changes)
        (callOf(change, answered) ?? { changes }).changes.push(change);
      if (changes.length > 0) steps.push({ key, kind: 'states', changes });
      answered = [];
    }
  }
  return steps;
}

/** Of the replies that were entered together: the one that acted, or else that which read the object. */
function callOf({ of, ids }: StateChange, calls: CallStep[]): CallStep | undefined {
  if (of === 'order') return undefined;
  const names = ({ request }: CallStep) =>
    request.split(/[^\w-]/).some((word) => ids.includes(word));
  return calls.find(({ referenceId }) => referenceId) ?? calls.findLast(names) ?? calls.at(-1);
}
