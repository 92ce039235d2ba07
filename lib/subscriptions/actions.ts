import { z } from 'zod';
import type { HistoryKind } from '@/db/schema/shapes/subscription';
import { listSubscriptionEvents } from '@/db/subscriptions';
import { isReachable } from '@/lib/amazon';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { translator, type Messages } from '@/lib/i18n';
import { toDecimal } from '@/lib/money';
import { allowsPlanChange } from '@/lib/payments/limits';
import { fail, type Failure, type Result } from '@/lib/result';
import { advance, syncPermission } from './advance';
import { periodOn } from './periods';
import { applyPlanChange, listPlanChanges } from './plan-change';
import { end, note } from './progress';
import { bill, billIfDue, nextAttempt } from './renewals';
import { hasEnded, move } from './states';
import type { SubscriptionRecord } from './subscription-record';

// What a subscriber and the merchant can do. The pages offer an action only if `whyNot` has no
// reason against it, and the server refuses with that reason.

export const buyerRequestSchema = z.discriminatedUnion('action', [
  z.object({ action: z.enum(['pause', 'resume', 'skip', 'cancel']) }),
  z.object({
    action: z.literal('change-plan'),
    sku: z.string().max(100),
    /** What the buyer was shown: the plan's total, and its first charge. */
    total: z.string().max(20),
    firstCharge: z.string().max(20),
  }),
]);

export type ActionRequest = z.infer<typeof buyerRequestSchema> | { action: 'bill' };
export type Action = ActionRequest['action'];
type Reason = keyof Messages['subscription']['refusals'];

const history: Record<Action, HistoryKind> = {
  pause: 'paused',
  resume: 'resumed',
  skip: 'skipped',
  cancel: 'canceled',
  'change-plan': 'plan-changed',
  bill: 'billed-early',
};

export function whyNot(action: Action, record: SubscriptionRecord): Reason | null {
  const { subscription, payment } = record;
  if (hasEnded(subscription)) return 'over';
  if (subscription.status === 'starting') return 'busy';
  if (action === 'cancel') return null;
  if (!isReachable(payment.permission)) return 'elsewhere';
  if (action === 'resume') return subscription.status === 'paused' ? null : 'not-paused';
  if (subscription.status === 'paused') return 'paused';
  if (action === 'pause') return null;

  if (!nextAttempt(record)) return 'busy';
  if (action === 'skip' && subscription.trouble) return 'unpaid';
  return action === 'change-plan' && !allowsPlanChange(payment.permission) ? 'new-checkout' : null;
}

/** Acts once for each key. The same request again changes nothing, and so gets the same answer. */
export async function act(
  known: SubscriptionRecord,
  key: string,
  wish: ActionRequest,
): Promise<Result<{ record: SubscriptionRecord }>> {
  const { id } = known.subscription;
  const mayCharge = wish.action === 'bill' || wish.action === 'change-plan';
  const unread = mayCharge && !whyNot(wish.action, known) && (await readFirst(known));
  if (unread) return unread;

  return advance(id, 'buyer', async (record) => {
    const request = JSON.stringify(wish);
    const earlier = (await listSubscriptionEvents(id)).find((event) => event.key === key);
    if (earlier) return earlier.request === request ? undefined : refuse('key-reused');

    const reason = whyNot(wish.action, record);
    if (reason) return refuse(reason);
    await note(record, history[wish.action], { key, request });
    return carryOut(record, wish);
  });
}

async function carryOut(record: SubscriptionRecord, wish: ActionRequest): Promise<Failure | void> {
  const { subscription } = record;
  const periodOf = (day: string) => periodOn(day, subscription.anchor, subscription.plan.interval);

  switch (wish.action) {
    case 'pause':
      return move(subscription, 'paused');
    case 'resume': {
      // The calendar has run on meanwhile. The period that is under way is not charged for.
      const today = dayOf(now());
      const { startsOn, endsOn } = periodOf(today);
      if (subscription.renewsOn < today) subscription.renewsOn = startsOn < today ? endsOn : today;
      return move(subscription, 'active');
    }
    case 'skip':
      subscription.renewsOn = periodOf(subscription.renewsOn).endsOn;
      return;
    case 'cancel':
      return end(record, 'canceled');
    case 'change-plan':
      return changePlan(record, wish);
    case 'bill':
      return bill(record);
  }
}

async function changePlan(
  record: SubscriptionRecord,
  { sku, total, firstCharge }: Extract<ActionRequest, { action: 'change-plan' }>,
): Promise<Failure | void> {
  const change = (await listPlanChanges(record)).find(({ plan }) => plan.line.sku === sku);
  if (!change) return refuse('unknown-plan');
  const decimal = (amount: number) => toDecimal(amount, record.payment.permission.currency);
  if (decimal(change.plan.total) !== total || decimal(change.firstCharge) !== firstCharge) {
    return refuse('price-changed');
  }
  return (await applyPlanChange(record, change)) ? billIfDue(record) : refuse('busy');
}

async function readFirst(record: SubscriptionRecord): Promise<Failure | void> {
  try {
    await syncPermission(record, 'buyer');
  } catch (error) {
    return unavailable(error);
  }
}

/**
 * For a call to Amazon that moves no money and has failed. Any other error is thrown on.
 * @public
 */
export function unavailable(error: unknown): Failure {
  if (!(error instanceof AmazonPayError)) throw error;
  const isRefusal = error.outcome === 'refused';
  const code = isRefusal ? 'amazon-refused' : 'amazon-unavailable';
  return fail(isRefusal ? 'conflict' : 'unavailable', code, translator('checkoutProblems')(code));
}

/** @public */
export function refuse(reason: Reason): Failure {
  return fail('conflict', reason, translator('subscription.refusals')(reason));
}
