import { findCustomer } from '@/db/customers';
import { findUnsettledOrderOfCart } from '@/db/orders';
import { pointsOf } from '@/db/points';
import { countHoldsOfOthers, lockPromotion, type Holder, type Promotion } from '@/db/promotions';
import type { Choices } from '@/db/schema/shapes/bill';
import { now } from '@/lib/clock';
import type { Benefits } from '@/lib/pricing/discounts';
import { settings } from '@/lib/settings';

// Which code and how many points a buyer may have. What the cart's own unfinished order has taken
// counts as theirs still: placing a new order gives it back.

export type CodeProblem = 'unknown' | 'expired' | 'used-up' | 'no-effect' | 'too-many';

/** Codes are the same in any letter case, and in the full-width letters of a Japanese keyboard. */
export function normalCode(typed: string): string {
  return typed.normalize('NFKC').trim().toUpperCase();
}

export function isWellFormed(code: string): boolean {
  return /^[A-Z0-9][A-Z0-9_-]{1,31}$/.test(code);
}

/** Run it in the transaction that relies on the answer. With no code and no points it asks nothing. */
export async function findBenefits(
  holder: Holder,
  { promoCode, points }: Choices,
): Promise<Benefits & { codeProblem?: CodeProblem }> {
  return {
    ...(promoCode ? await checkCode(holder, normalCode(promoCode)) : {}),
    points: points ? Math.min(points, await availablePoints(holder)) : 0,
  };
}

export async function availablePoints({ cartId, customerId }: Holder): Promise<number> {
  if (!customerId) return 0;
  const customer = await findCustomer(customerId);
  const balance = customer ? await pointsOf(customer) : 0;
  const unfinished = await findUnsettledOrderOfCart(cartId);
  const taken = unfinished?.customerId === customerId ? unfinished.bill.points?.count : 0;
  return Math.max(0, balance + (taken ?? 0));
}

async function checkCode(
  holder: Holder,
  code: string,
): Promise<{ promotion: Promotion } | { codeProblem: CodeProblem }> {
  const promotion = isWellFormed(code) ? await lockPromotion(code) : undefined;
  const { currency } = settings();
  if (!promotion?.active || (promotion.currency ?? currency) !== currency) {
    return { codeProblem: 'unknown' };
  }
  if (promotion.expiresAt && promotion.expiresAt <= now()) return { codeProblem: 'expired' };
  if (promotion.useLimit === null) return { promotion };

  const unfinished = await findUnsettledOrderOfCart(holder.cartId);
  const used = promotion.uses - (unfinished?.bill.promo?.code === code ? 1 : 0);
  const held = await countHoldsOfOthers(code, holder, now());
  return used + held < promotion.useLimit ? { promotion } : { codeProblem: 'used-up' };
}
