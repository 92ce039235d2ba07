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
import { fileOf, type OrderFile } from './order-file';
import { accept, complete, end, failInstruction, secure } from './progress';
import { giveUp, recover } from './setbacks';
import { watchStates } from './state-changes';
import { isActive, stopWaiting } from './states';
import { note } from './timeline';

const SOON = 10 * SECOND;
/** An order that expects news is checked at least this often. */
export const LONGEST_WAIT = HOUR;

/** Changes the file in place, or gives a failure, which undoes whatever it had done. */
export type Edit = (file: OrderFile) => Promise<Failure | void> | Failure | void;
export type SureEdit = (file: OrderFile) => Promise<void> | void;

interface Options {
  /** Queues the next call with other bulk work, so the caller has nothing to send. */
  inBulk?: boolean;
  /** That work is to go as a batch file, if the order's way takes those. */
  byFile?: boolean;
}

export interface Changed {
  file: OrderFile;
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
    const file = await fileOf(await lockOrder(orderId));
    const before = { ...file.order };
    const known = newsOf(file);
    const saveConsequences = watchConsequences(file);
    const logStates = watchStates(file);

    const failure = await edit?.(file);
    if (failure) return failure;
    const operation = await takeSteps(file, options);
    await settleRequests(file);

    file.order.keywords = keywordsOf(file);
    await updateOrder(before, file.order);
    await saveConsequences();
    await logStates();
    await alertOnNews(file);
    for (const event of file.news.splice(0)) {
      await insertEvent(event);
      await queueHook(event);
    }
    if (newsOf(file) !== known)
      await enqueue('recurring-news', { permissionId: before.permissionId });
    return { ok: true, file, operation };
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

async function takeSteps(file: OrderFile, options: Options): Promise<Operation | undefined> {
  // Each step changes what the next one sees. The bound turns a mistake in that into an error.
  const most = 100 + file.instructions.length;
  for (let taken = 0; taken < most; taken++) {
    file.entries = withEntriesDue(file);
    const step = nextStep(file);
    switch (step.to) {
      case 'call': {
        const operation = await writeCall(file.payment, step.call, step.purpose, options);
        file.order.checkAt = fromNow(operation?.queue ? DAY : SOON);
        return operation;
      }
      case 'wait':
      case 'rest':
        file.order.checkAt = nextCheck(file, step.to);
        return undefined;
      case 'accept':
        await accept(file);
        break;
      case 'secure':
        await secure(file);
        break;
      case 'resume':
        if (file.order.wait?.for === 'card') note(file, 'resumed');
        stopWaiting(file.order);
        break;
      case 'complete':
        await complete(file, step.instruction);
        break;
      case 'fail':
        await failInstruction(file, step.instruction);
        break;
      case 'end':
        await end(file, step.status);
        break;
      case 'recover':
        await recover(file, step.setback);
        break;
      case 'give-up':
        await giveUp(file, step.problem);
        break;
    }
  }
  throw new Error(`Order ${file.order.number} goes round in circles`);
}

/** When the reconciler is to ask Amazon, in case no notification comes. */
function nextCheck({ order, payment }: OrderFile, state: 'wait' | 'rest'): Date | null {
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
function newsOf({ order, payment: { permission } }: OrderFile): string | null {
  if (permission.kind !== 'recurring') return null;
  const { state, shippingAddress } = permission;
  return JSON.stringify([
    order.stage.status === 'pending',
    order.wait?.for,
    state,
    shippingAddress,
  ]);
}

function keywordsOf({ order, payment }: OrderFile): string {
  const { number, name, email, shippingAddress } = order;
  return toSearchText(
    [number, name, email, shippingAddress?.name, payment.permission.amazonId].join(' '),
  );
}
