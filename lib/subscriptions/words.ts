import type { Plan } from '@/db/schema/shapes/bill';
import type { Trouble } from '@/db/schema/shapes/subscription';
import { startOfDay } from '@/lib/calendar';
import { translator } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { settings } from '@/lib/settings';
import { retryTimes } from './dunning';
import type { SubscriptionRecord } from './subscription-record';

// A subscription in the buyer's words, for pages and mails alike.

export function formatDay(day: string | number | Date): string {
  const { locale, timeZone } = settings();
  const time = typeof day === 'string' ? startOfDay(day) : new Date(day);
  return time.toLocaleDateString(locale, { dateStyle: 'long', timeZone });
}

export function money({ payment }: SubscriptionRecord, amount: number): string {
  return formatMoney(amount, payment.permission.currency, settings().locale);
}

/** Such as "$21.00 every 2 weeks". */
export function describePrice(record: SubscriptionRecord, { total, interval }: Plan): string {
  return translator('plan.every')(interval.unit, { price: money(record, total), ...interval });
}

/** What went wrong, what the buyer can do about it, and what happens if they do not. */
export function describeTrouble(trouble: Trouble): string[] {
  const t = translator('subscription.trouble');
  const { problem, retryAt } = trouble;
  if (problem === 'out-of-stock') return [t('outOfStock')];

  const fix = problem === 'monthly-cap' ? 'cap' : problem === 'undeliverable' ? 'address' : 'card';
  const sentences = [translator('paymentProblems.cause')(problem), t(fix)];
  if (!retryAt) return sentences;
  const dates = { next: formatDay(retryAt), last: formatDay(Math.max(...retryTimes(trouble))) };
  return [...sentences, t('schedule', dates)];
}
