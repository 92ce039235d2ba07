import { transaction } from '@/db/connection';
import { deleteHold, deleteHoldsExpiredBy, findHold, saveHold, type Holder } from '@/db/promotions';
import type { Choices } from '@/db/schema/shapes/bill';
import { allowAttempt, forgiveAttempt, type Limit } from '@/lib/auth/rate-limit';
import { fromNow, MINUTE, now } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import type { Benefits } from '@/lib/pricing/discounts';
import type { Priced } from '@/lib/pricing/price';
import type { Result } from '@/lib/result';
import { findBenefits, normalCode, type CodeProblem } from './benefits';

const HOLD_TIME = 30 * MINUTE;

/** Only codes that do not exist count. */
const guesses: Limit = { name: 'promo-code', perClient: { burst: 20, everyMs: MINUTE } };

export interface Applicant extends Holder {
  /** The request's, if there is one. They say whose guesses to count. */
  headers?: Headers;
}

/**
 * Prices with the code and points that the buyer may have, and holds as much of them as the bill
 * uses. A code that cannot be used is no failure: the bill goes without it, and says why.
 */
export async function priceAndHold(
  applicant: Applicant,
  choices: Choices,
  price: (benefits: Benefits) => Result<Priced>,
): Promise<Result<Priced & { promoProblem?: string }>> {
  if (choices.promoCode === undefined && choices.points === undefined) return price({});

  const { cartId, customerId } = applicant;
  return transaction(async () => {
    const benefits = await findUnlessGuessing(applicant, choices);
    const priced = price(benefits);
    if (!priced.ok) return priced;

    const code = priced.bill.promo?.code ?? null;
    const points = priced.bill.points?.count ?? 0;
    const hold = { cartId, customerId, code, points, expiresAt: fromNow(HOLD_TIME) };
    await (code || points ? saveHold(hold) : deleteHold(cartId));

    const problem = benefits.promotion && !code ? 'no-effect' : benefits.codeProblem;
    return { ...priced, promoProblem: problem && translator('promotions.problems')(problem) };
  });
}

/** Why the buyer cannot have the code, if they cannot. Nothing is held. */
export async function whyNotCode(applicant: Applicant, choices: Choices) {
  const { codeProblem } = await transaction(() => findUnlessGuessing(applicant, choices));
  return codeProblem && translator('promotions.problems')(codeProblem);
}

/** An expired hold already counts for nothing. This only clears its row away. */
export function deleteExpiredHolds(): Promise<void> {
  return deleteHoldsExpiredBy(now());
}

async function findUnlessGuessing(
  applicant: Applicant,
  choices: Choices,
): Promise<Benefits & { codeProblem?: CodeProblem }> {
  const { headers } = applicant;
  const code = normalCode(choices.promoCode ?? '');
  const isGuess = code && headers && (await findHold(applicant, now()))?.code !== code;
  if (!isGuess) return findBenefits(applicant, choices);

  if (!(await allowAttempt(guesses, headers))) {
    const benefits = await findBenefits(applicant, { points: choices.points });
    return { ...benefits, codeProblem: 'too-many' };
  }
  const benefits = await findBenefits(applicant, choices);
  if (benefits.codeProblem !== 'unknown') await forgiveAttempt(guesses, headers);
  return benefits;
}
