import { z } from 'zod';
import {
  insertPromotion,
  updatePromotion,
  type Promotion,
  type PromotionTerms,
} from '@/db/promotions';
import { promotionKinds } from '@/db/schema/shapes/kinds';
import { addDays, dayOf, startOfDay } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { toDecimal } from '@/lib/money';
import { settings } from '@/lib/settings';
import { readTypedAmount } from '@/lib/typed-amount';
import { isWellFormed, normalCode } from './benefits';

/** A promotion as the merchant types it. */
export const promotionForm = z.object({
  code: z.string(),
  kind: z.enum(promotionKinds),
  value: z.string().trim(),
  /** The last day on which the code is good, in the shop's time zone. */
  lastDay: z.string(),
  useLimit: z.string().trim(),
  active: z.boolean(),
});

export type PromotionForm = z.infer<typeof promotionForm>;
/** What is wrong, by field. Empty once the promotion is saved. */
export type Objections = Partial<Record<keyof PromotionForm, string>>;

export function formOf({
  code,
  kind,
  value,
  currency,
  expiresAt,
  useLimit,
  active,
}: Promotion): PromotionForm {
  return {
    code,
    kind,
    value: currency ? toDecimal(value, currency) : String(value || ''),
    lastDay: expiresAt ? addDays(dayOf(expiresAt), -1) : '',
    useLimit: String(useLimit ?? ''),
    active,
  };
}

export async function createPromotion(form: PromotionForm): Promise<Objections> {
  const code = normalCode(form.code);
  const { terms, objections } = readTerms(form);
  if (!isWellFormed(code)) {
    objections.code = 'Use 2 to 32 letters, digits and dashes, starting with a letter or digit.';
  }
  if (Object.keys(objections).length > 0) return objections;
  const isNew = await insertPromotion({ code, ...terms, createdAt: now() });
  return isNew ? {} : { code: `There is already a code ${code}.` };
}

/** Orders keep the discount that they were given. A checkout under way is priced again. */
export async function editPromotion(form: PromotionForm): Promise<Objections> {
  const { terms, objections } = readTerms(form);
  if (Object.keys(objections).length === 0) await updatePromotion(form.code, terms);
  return objections;
}

function readTerms(form: PromotionForm): { terms: PromotionTerms; objections: Objections } {
  const { kind, lastDay, useLimit, active } = form;
  const objections: Objections = {};

  const value = readValue(form);
  if (typeof value === 'string') objections.value = value;
  const isDay = z.iso.date().safeParse(lastDay).success && lastDay >= '2000' && lastDay < '3000';
  if (lastDay && !isDay) objections.lastDay = 'Write the day as in 2030-12-31.';
  if (!/^([1-9]\d{0,8})?$/.test(useLimit)) {
    objections.useLimit = 'Write a whole number above zero, or leave this empty.';
  }

  const terms = {
    kind,
    value: typeof value === 'number' ? value : 0,
    currency: kind === 'fixed' ? settings().currency : null,
    expiresAt: isDay ? startOfDay(addDays(lastDay, 1)) : null,
    useLimit: useLimit ? Number(useLimit) : null,
    active,
  };
  return { terms, objections };
}

/** The value, or what is wrong with it. */
function readValue({ kind, value }: PromotionForm): number | string {
  if (kind === 'free-delivery') return 0;
  if (kind === 'percent') {
    const [, percent] = /^([1-9]\d?|100) ?%?$/.exec(value) ?? [];
    return percent ? Number(percent) : 'Write a whole percentage from 1 to 100.';
  }
  const read = readTypedAmount(value, settings().currency);
  if (!read.ok) return read.message;
  return read.amount || 'The amount must be more than zero.';
}
