import { productKinds, type Interval, type ProductKind } from '@/db/schema/catalog';
import type { Currency } from '@/lib/regions';
import { fail, type Result } from '@/lib/result';
import { readTypedAmount } from '@/lib/typed-amount';
import { inventories } from '../stock';

// Values as a merchant types them, into the product form or into a spreadsheet.

export type Reading<Value> = Result<{ value: Value }>;

export const decimalMarks = ['point', 'comma'] as const;
export type DecimalMark = (typeof decimalMarks)[number];

const YES = /^(?:yes|y|true|1|x|active|ja|wahr|はい)$/;
const NO = /^(?:no|n|false|0|draft|archived|unlisted|nein|falsch|いいえ)$/;
// Amazon lets a recurring permission expire after 13 months without a charge.
const longestIntervals = { week: 52, month: 12, year: 1 };

export function readPrice(typed: string, currency: Currency, mark?: DecimalMark): Reading<number> {
  const read = readTypedAmount(settle(typed, mark), currency);
  return read.ok ? { ok: true, value: read.amount } : read;
}

export function readCount(typed: string, mark?: DecimalMark): Reading<number> {
  const text = settle(typed, mark);
  const [, head] = /^([1-9]\d{0,2})[.,]000$/.exec(text) ?? [];
  if (head) {
    const message = `"${text}" could be ${head} or ${head}000. Write it in digits alone.`;
    return fail('invalid', 'ambiguous-amount', message);
  }
  // Yen have no fractions, so a count reads like an amount of them.
  const read = /^\d(?:.*\d)?$/.test(text) ? readTypedAmount(text, 'JPY') : null;
  return read?.ok ? { ok: true, value: read.amount } : refuse(typed, 'a whole number, 0 or more');
}

/** A count that may be below zero. */
export function readStock(typed: string, mark?: DecimalMark): Reading<number> {
  const digits = typed.normalize('NFKC').replace(/^[-−](?=\d)/, '');
  const read = readCount(digits, mark);
  const isNegative = digits !== typed.normalize('NFKC');
  return read.ok && isNegative ? { ok: true, value: 0 - read.value } : read;
}

export function readInventory(typed: string): Reading<(typeof inventories)[number]> {
  const value = inventories.find((inventory) => inventory === fold(typed));
  return value ? { ok: true, value } : refuse(typed, `one of ${inventories.join(', ')}`);
}

export function readTags(typed: string): string[] {
  return [...new Set(typed.split(/[,、]/).map((tag) => tag.trim()))].filter(Boolean);
}

export function readYesNo(typed: string): Reading<boolean> {
  const word = fold(typed);
  if (!YES.test(word) && !NO.test(word)) return refuse(typed, 'yes or no');
  return { ok: true, value: YES.test(word) };
}

export function readKind(typed: string): Reading<ProductKind> {
  const value = productKinds.find((kind) => kind === fold(typed).replace(/[ -]/, ''));
  return value ? { ok: true, value } : refuse(typed, `one of ${productKinds.join(', ')}`);
}

/** Reads `2 weeks`, `month` or `monthly`. */
export function readInterval(typed: string): Reading<Interval> {
  const [, digits = '1', word] = /^(?:(\d+) ?)?(week|month|year)(?:s|ly)?$/.exec(fold(typed)) ?? [];
  const count = Number(digits);
  const isUnit = word === 'week' || word === 'month' || word === 'year';
  if (isUnit && count >= 1 && count <= longestIntervals[word]) {
    return { ok: true, value: { unit: word, count } };
  }
  return refuse(typed, 'an interval such as "2 weeks" or "1 month", of a year at most');
}

export function writeInterval(interval: Interval | null): string {
  return interval ? `${interval.count} ${interval.unit}${interval.count > 1 ? 's' : ''}` : '';
}

/** A name as it stands in an address: `Café Crème` gives `cafe-creme`. Any script is kept. */
export function toSlug(name: string): string {
  const plain = name.normalize('NFKD').replace(/[\u0300-\u036f'’]/g, '');
  const words = fold(plain).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.join('-').replaceAll('ß', 'ss');
}

/** Given the decimal mark, rewrites `1,250` as `1250` or as `1,2500`, which cannot be mistaken. */
function settle(typed: string, mark?: DecimalMark): string {
  const text = typed.normalize('NFKC').trim();
  const [, before, sign, digits, after] = /^(\D*\d{1,3})([.,])(\d{3})(\D*)$/.exec(text) ?? [];
  if (!mark || !sign) return text;
  const isDecimal = (sign === '.') === (mark === 'point');
  return (isDecimal ? [before, sign, digits, '0', after] : [before, digits, after]).join('');
}

function fold(typed: string): string {
  return typed.normalize('NFKC').trim().toLowerCase();
}

function refuse(typed: string, expected: string) {
  return fail('invalid', 'invalid-value', `"${typed.slice(0, 40)}" is not ${expected}.`);
}
