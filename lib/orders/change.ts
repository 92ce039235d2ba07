import { attempt } from '@/db/connection';
import type { Operation } from '@/db/journal';
import { insertEvent, lockOrder, updateOrder } from '@/db/orders';
import { alertOnNews } from '@/lib/alerts/causes';
import { withEntriesDue } from '@/lib/books/entries';
import { DAY, fromNow, HOUR, now, SECOND } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { writeCall } from '@/lib/payments/journal';
import { disputesToRead } from '@/lib/payments/limits';
import { chargesIn, isQueued, refundsIn } from '@/lib/payments/payment';
import { isFinal, permissionMoves } from '@/lib/payments/states';
import type { Failure, Result } from '@/lib/result';
import { toSearchText } from '@/lib/search-text';
import { settleRequests } from './buyer/settle';
import { watchConsequences } from './consequences';
import { queueHook } from './hooks';
import { nextStep } from './next-step';
import { recordOf, type OrderRecord } from './order-record';
import { accept, complete, end, failInstruction, secure } from './progress';
import { giveUp, recover } from './setbacks';
import { watchStates } from './state-changes';
import { isActive, stopWaiting } from './states';
import { note } from './timeline';

const SOON = 10 * SECOND;
/** An order that expects news is checked at least this often. */
export const LONGEST_WAIT = HOUR;

/** Changes the record in place, or gives a failure, which undoes whatever it had done. */
export type Edit = (record: OrderRecord) => Promise<Failure | void> | Failure | void;
export type SureEdit = (record: OrderRecord) => Promise<void> | void;

interface Options {
  /** Queues the next call with other bulk work, so the caller has nothing to send. */
  inBulk?: boolean;
  /** That work is to go as a batch file, if the order's way takes those. */
  byFile?: boolean;
}

export interface Changed {
  record: OrderRecord;
  /** The call that is now in the journal, for the caller to send. */
  operation?: Operation;
}

/**
 * The only way that an order changes. In one transaction it locks the order, makes the edit, takes
 * every step that needs no network, and writes the next call to the journal.
 */
export function changeOrder(
  orderId: string,
  edit?: Edit,
  options: Options = {},
): Promise<Result<Changed>> {
  return attempt(async () => {
    const record = await recordOf(await lockOrder(orderId));
    const before = { ...record.order };
    const known = newsOf(record);
    const saveConsequences = watchConsequences(record);
    const logStates = watchStates(record);

    const failure = await edit?.(record);
    if (failure) return failure;
    const operation = await takeSteps(record, options);
    await settleRequests(record);

    record.order.keywords = keywordsOf(record);
    await updateOrder(before, record.order);
    await saveConsequences();
    await logStates();
    await alertOnNews(record);
    for (const event of record.news.splice(0)) {
      await insertEvent(event);
      await queueHook(event);
    }
    if (newsOf(record) !== known)
      await enqueue('recurring-news', { permissionId: before.permissionId });
    return { ok: true, record, operation };
  });
}

/** `changeOrder` for an edit that has no way to fail. */
export async function mustChange(
  orderId: string,
  edit?: SureEdit,
  options?: Options,
): Promise<Changed> {
  const changed = await changeOrder(orderId, edit, options);
  if (!changed.ok) throw new Error(`An edit of order ${orderId} failed: ${changed.message}`);
  return changed;
}

async function takeSteps(record: OrderRecord, options: Options): Promise<Operation | undefined> {
  // Each step changes what the next one sees. The bound turns a mistake in that into an error.
  const most = 100 + record.instructions.length;
  for (let taken = 0; taken < most; taken++) {
    record.entries = withEntriesDue(record);
    const step = nextStep(record);
    switch (step.to) {
      case 'call': {
        const operation = await writeCall(record.payment, step.call, step.purpose, options);
        record.order.checkAt = fromNow(operation?.queue ? DAY : SOON);
        return operation;
      }
      case 'wait':
      case 'rest':
        record.order.checkAt = nextCheck(record, step.to);
        return undefined;
      case 'accept':
        await accept(record);
        break;
      case 'secure':
        await secure(record);
        break;
      case 'resume':
        if (record.order.wait?.for === 'card') note(record, 'resumed');
        stopWaiting(record.order);
        break;
      case 'complete':
        await complete(record, step.instruction);
        break;
      case 'fail':
        await failInstruction(record, step.instruction);
        break;
      case 'end':
        await end(record, step.status);
        break;
      case 'recover':
        await recover(record, step.setback);
        break;
      case 'give-up':
        await giveUp(record, step.problem);
        break;
    }
  }
  throw new Error(`Order ${record.order.number} goes round in circles`);
}

/** When the reconciler is to ask Amazon, in case no notification comes. */
function nextCheck({ order, payment }: OrderRecord, state: 'wait' | 'rest'): Date | null {
  if (isQueued(payment)) return fromNow(DAY);
  const { permission, operations } = payment;
  const pending = [...chargesIn(payment, 'pending', 'capturing'), ...refundsIn(payment, 'pending')];

  if (state === 'wait' || pending.length > 0) {
    if (order.wait?.for === 'pause' && order.wait.until > now()) return order.wait.until;
    // The longer nothing has happened, the longer the pause.
    const since =
      operations.findLast((call) => call.state !== 'refused')?.createdAt ?? order.placedAt;
    const idle = now().getTime() - since.getTime();
    return fromNow(Math.round(Math.min(Math.max(idle / 2, SOON), LONGEST_WAIT)));
  }
  if (disputesToRead(payment).length > 0) return fromNow(LONGEST_WAIT);
  const isStillOpen = permission.kind === 'one-time' && !isFinal(permissionMoves, permission.state);
  return isActive(order) || isStillOpen ? fromNow(DAY) : null;
}

/** What the owner of a recurring permission has to hear of, whenever it changes. */
function newsOf({ order, payment: { permission } }: OrderRecord): string | null {
  if (permission.kind !== 'recurring') return null;
  const { state, shippingAddress } = permission;
  return JSON.stringify([
    order.stage.status === 'pending',
    order.wait?.for,
    state,
    shippingAddress,
  ]);
}

function keywordsOf({ order, payment }: OrderRecord): string {
  const { number, name, email, shippingAddress } = order;
  return toSearchText(
    [number, name, email, shippingAddress?.name, payment.permission.amazonId].join(' '),
  );
}
