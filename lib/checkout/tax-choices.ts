import type { Quote } from '@/db/checkouts';
import type { Choices, Line } from '@/db/schema/shapes/bill';
import type { Address } from '@/lib/amazon-pay/address';
import { isTaxedAlike, placeKey } from '@/lib/pricing/tax-region';

/** Whether the order, or the renewals that it leads to, will ship nothing. */
export function needsBillingAddress(lines: Pick<Line, 'kind' | 'ships'>[]): boolean {
  const plans = lines.filter(({ kind }) => kind === 'subscription');
  return [lines, plans].some((goods) => goods.length > 0 && !goods.some(({ ships }) => ships));
}

/**
 * The choices as a quote keeps them: with a billing address only if tax goes by it, and with the
 * address that the buyer's answer is about.
 */
export function settleChoices(choices: Choices, lines: Line[], address: Address | null): Choices {
  const billingAddress = needsBillingAddress(lines) ? choices.billingAddress : undefined;
  const about = lines.some(({ ships }) => ships) ? address : billingAddress;
  const taxRegionFor = choices.taxRegion && (choices.taxRegionFor ?? placeKey(about));
  return { ...choices, billingAddress, taxRegionFor };
}

/** Whether Amazon now shows a billing address that the quote's tax does not fit, or its first. */
export function hasNewBillingAddress({ choices }: Quote, held: Address | null): boolean {
  const priced = choices.billingAddress;
  return priced === null ? held !== null : !isTaxedAlike(priced, held);
}
