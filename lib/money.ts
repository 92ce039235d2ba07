import type { Currency } from './regions';

// Every amount in the shop is a whole number of minor units (cents, pence, yen) beside a currency.

/** Money as the shop's API and Checkout v2 write it. */
export interface Price {
  amount: string;
  currencyCode: Currency;
}

export function decimalsOf(currency: Currency): number {
  return currency === 'JPY' ? 0 : 2;
}

/** Writes an amount for the wire, whatever the locale: `1249.50`, or `1980` in yen. */
export function toDecimal(amount: number, currency: Currency): string {
  if (!Number.isSafeInteger(amount)) throw new RangeError(`${amount} is not in whole minor units`);
  const decimals = decimalsOf(currency);
  const digits = String(Math.abs(amount)).padStart(decimals + 1, '0');
  const text = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return amount < 0 ? `-${text}` : text;
}

/**
 * Reads a plain decimal exactly, or gives null. Amazon does not normalise its amounts:
 * `5`, `5.0` and, in yen, `23.00` all occur.
 */
export function readDecimal(text: string, currency: Currency): number | null {
  const [, whole, fraction = ''] = /^(\d{1,13})(?:\.(\d{1,20}))?$/.exec(text) ?? [];
  const decimals = decimalsOf(currency);
  if (whole === undefined || /[1-9]/.test(fraction.slice(decimals))) return null;
  return Number(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
}

/** Like `readDecimal`, for text that must be an amount. */
export function fromDecimal(text: string, currency: Currency): number {
  const amount = readDecimal(text, currency);
  if (amount === null) throw new RangeError(`"${text}" is not an amount in ${currency}`);
  return amount;
}

export function toPrice(amount: number, currency: Currency): Price {
  return { amount: toDecimal(amount, currency), currencyCode: currency };
}

export function formatMoney(amount: number, currency: Currency, locale: string): string {
  return formatPrice(toPrice(amount, currency), locale);
}

const formats = new Map<string, Intl.NumberFormat>();

export function formatPrice({ amount, currencyCode }: Price, locale: string): string {
  const key = `${locale} ${currencyCode}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, { style: 'currency', currency: currencyCode });
  formats.set(key, format);
  return format.format(Number(amount));
}

export function sum<T>(items: readonly T[], amountOf: (item: T) => number): number {
  return items.reduce((total, item) => total + amountOf(item), 0);
}

/** `amount × part / whole`, with halves rounded away from zero, with no floating point on the way. */
export function share(amount: number, part: number, whole: number): number {
  if (amount < 0) return 0 - share(-amount, part, whole);
  return Number((2n * BigInt(amount) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole)));
}

/** Splits an amount in proportion to the weights, so that the parts add up to it exactly. */
export function allocate(amount: number, weights: readonly number[]): number[] {
  const whole = sum(weights, (weight) => weight);
  if (whole === 0) return weights.map((_, index) => (index === 0 ? amount : 0));
  let passed = 0;
  return weights.map((weight) => {
    const before = share(amount, passed, whole);
    passed += weight;
    return share(amount, passed, whole) - before;
  });
}
