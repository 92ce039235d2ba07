import { decimalsOf, readDecimal } from './money';
import type { Currency } from './regions';
import { fail, type Result } from './result';

const signs: Record<Currency, RegExp> = {
  USD: /^(?:US\$|USD|\$)|(?:USD|\$)$/i,
  GBP: /^(?:GBP|£)|(?:GBP|£)$/i,
  EUR: /^(?:EUR|€)|(?:EUR|€)$/i,
  JPY: /^(?:JPY|JP¥|¥|\\)|(?:JPY|円)$/i,
};

const GROUPED = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$/;

/**
 * Reads an amount as people type it: `12,50`, `$1,249.50`, `1.249,50 €`, `１，９８０円`.
 * `1,250` could be a thousand or one and a quarter, so it is asked about and never guessed.
 */
export function readTypedAmount(
  typed: string,
  currency: Currency,
): Result<{ amount: number }, 'invalid-amount' | 'ambiguous-amount'> {
  // Full-width forms and odd spaces become plain ones. Normalising it all would make 12² into 122.
  const text = typed
    .replace(/[\s\uff00-\uffef]/g, (character) => character.normalize('NFKC'))
    .replaceAll('’', "'")
    .trim();
  const number = text.replace(signs[currency], '').trim();

  const [, head, tail] = /^([1-9]\d{0,2})[.,](\d{3})$/.exec(number) ?? [];
  if (head && tail && decimalsOf(currency) > 0) {
    const message = `"${text}" could be ${head}${tail} or ${head}.${tail}. Write it with two decimals, as in ${head}${tail}.00.`;
    return fail('invalid', 'ambiguous-amount', message);
  }

  const amount = readDecimal(toPlainDecimal(number), currency);
  if (amount !== null) return { ok: true, amount };
  const example = decimalsOf(currency) > 0 ? '12.50' : '1980';
  const message = `"${text.slice(0, 40)}" is not an amount in ${currency}. Write it as in ${example}.`;
  return fail('invalid', 'invalid-amount', message);
}

function toPlainDecimal(number: string): string {
  if (GROUPED.test(number)) return number.replace(/\D/g, '');
  const [, whole, mark, fraction] = /^(.*)([.,])(\d+)$/.exec(number) ?? [];
  if (whole === undefined || !mark || whole.includes(mark)) return number;
  return `${GROUPED.test(whole) ? whole.replace(/\D/g, '') : whole || '0'}.${fraction}`;
}
