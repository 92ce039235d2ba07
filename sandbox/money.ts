/** Amounts are integers in minor units. Of Amazon Pay's currencies only the yen has none. */
export function minorUnits(major: number, currency: string): number {
  return currency === 'JPY' ? major : major * 100;
}

/** Reads `5`, `5.0` or `5.00`. Anything else, or a fraction of the smallest coin, gives null. */
export function parseAmount(text: string, currency: string): number | null {
  const match = /^(\d{1,12})(?:\.(\d{1,12}))?$/.exec(text);
  if (!match) return null;
  const decimals = currency === 'JPY' ? 0 : 2;
  const fraction = (match[2] ?? '').padEnd(decimals, '0');
  if (/[^0]/.test(fraction.slice(decimals))) return null;
  return Number(match[1] + fraction.slice(0, decimals));
}

export function formatAmount(amount: number, currency: string): string {
  if (amount < 0) return `-${formatAmount(-amount, currency)}`;
  if (currency === 'JPY') return String(amount);
  return `${Math.trunc(amount / 100)}.${String(amount % 100).padStart(2, '0')}`;
}

export interface Money {
  amount: number;
  currency: string;
}

export function describeMoney({ amount, currency }: Money): string {
  return `${formatAmount(amount, currency)} ${currency}`;
}
