import type { Bill } from '@/db/schema/shapes/bill';
import { translator } from '@/lib/i18n';
import { formatMoney, fromDecimal } from '@/lib/money';
import { LARGEST_CHARGE } from '@/lib/payments/limits';
import { fail, type Failure, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';

// Amounts that Amazon would refuse. The buyer hears of them with the quote, and is told the limit.

export function withinLargestCharge<Priced extends { bill: Bill }>(
  priced: Result<Priced>,
): Result<Priced> {
  const limit = LARGEST_CHARGE[settings().currency];
  return priced.ok && priced.bill.total > limit ? overLimit('total-over-limit', limit) : priced;
}

/** Amazon would start a free trial whose renewals it then refuses, every month. */
export function withinMonthlyCap<
  Quoted extends { quote: { plan?: { total: { amount: string } } } },
>(quoted: Result<Quoted>, cap: number | null | undefined): Result<Quoted> {
  const renewal = quoted.ok && quoted.quote.plan?.total.amount;
  if (!renewal || !cap || fromDecimal(renewal, settings().currency) <= cap) return quoted;
  return overLimit('plan-over-limit', cap);
}

function overLimit(code: 'total-over-limit' | 'plan-over-limit', most: number): Failure {
  const { currency, locale } = settings();
  const limit = formatMoney(most, currency, locale);
  return fail('invalid', code, translator('checkoutProblems')(code, { limit }));
}
