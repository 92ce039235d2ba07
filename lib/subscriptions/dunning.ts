import type { Trouble } from '@/db/schema/shapes/subscription';
import { DAY, now } from '@/lib/clock';
import { pricePeriod } from './plans';
import { end, mail, note } from './progress';
import type { SubscriptionRecord } from './subscription-record';
import { planWithAddress } from './tax-address';

// What the shop does when a renewal is not paid. docs/subscriptions.md has it in words.

/** Days after the first failure. The subscription lapses if the last try fails too. */
const RETRY_DAYS = [1, 3, 7, 14];
/** Keeps a card that looks fixed and is declined every time from being tried without end. */
const MOST_EARLY_RETRIES = 10;

/** Notes that a try has failed. Then it plans the next and tells the buyer, or gives up. */
export async function dun(record: SubscriptionRecord, problem: Trouble['problem']): Promise<void> {
  const { subscription } = record;
  const time = now().getTime();
  // An empty shelf is no fault of the buyer's, so it is tried daily and never ends anything.
  const isOurFault = problem === 'out-of-stock';
  const last = subscription.trouble;
  const earlier = last && (last.problem === 'out-of-stock') === isOurFault ? last : null;
  const failures = (earlier?.failures ?? 0) + 1;

  // All declines share one clock, whatever their reasons. The wait for the cap has its own.
  const wasCapped = earlier?.problem === 'monthly-cap';
  const declinedSince = wasCapped ? earlier.declinedSince : earlier?.since;
  const clocks =
    problem === 'monthly-cap'
      ? { since: wasCapped ? earlier.since : time, declinedSince }
      : { since: declinedSince ?? time };
  const { since } = clocks;

  const retryAt = isOurFault ? time + DAY : retryTimes({ problem, since }).find((at) => at > time);
  subscription.trouble = { problem, ...clocks, failures, retryAt: retryAt ?? null };
  if (isOurFault && earlier) return;

  await note(record, 'renewal-failed');
  if (retryAt) return mail(record, 'trouble', `${since}-${failures}`);
  await note(record, 'lapsed');
  await end(record, 'lapsed');
}

/** Amazon's cap starts afresh with each UTC month, so before then there is no use in trying. */
export function retryTimes({ problem, since }: Pick<Trouble, 'problem' | 'since'>): number[] {
  if (problem !== 'monthly-cap') return RETRY_DAYS.map((days) => since + days * DAY);
  const failed = new Date(since);
  const nextMonth = Date.UTC(failed.getUTCFullYear(), failed.getUTCMonth() + 1);
  return [0, ...RETRY_DAYS].map((days) => nextMonth + days * DAY);
}

/** Whether the buyer has done what was asked of them, so that the next try need not wait. */
export function isFixed(record: SubscriptionRecord): boolean {
  const { trouble } = record.subscription;
  const { permission } = record.payment;
  if (!trouble || trouble.failures > MOST_EARLY_RETRIES) return false;
  if (trouble.problem === 'undeliverable') {
    return pricePeriod(planWithAddress(record), permission.shippingAddress).ok;
  }
  return trouble.problem === 'card' && permission.state === 'open';
}
