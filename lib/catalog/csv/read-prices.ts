import type { VariantDraft } from '@/db/product-drafts';
import { decimalsOf, toDecimal } from '@/lib/money';
import { currencies, type Currency } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { limits } from '../editing/limits';
import { readPrice, type Reading } from '../editing/typed-values';
import { columnFor } from './columns';
import type { ProductSheet } from './product-sheet';
import { cellOf, has, type Row } from './rows';

type Prices = VariantDraft['prices'];

/** A variant without a price in a currency is not for sale in it. */
export function readPrices(sheet: ProductSheet, row: Row, saved: Prices): Prices {
  const entries = currencies.flatMap((currency) => {
    const price = readPriceIn(sheet, row, currency, saved[currency]);
    return price ? [[currency, price] as const] : [];
  });
  return Object.fromEntries(entries);
}

function readPriceIn(sheet: ProductSheet, row: Row, currency: Currency, saved: Prices[Currency]) {
  const isOwn = currency === settings().currency;
  const read = (typed: string) => readRounded(sheet, row, typed, currency);
  const amount = sheet.value([row], columnFor('price', currency), read) ?? saved?.amount;
  const notForSale = (cause: string) => sheet.note(row, `${cause}, so not for sale`);

  if (amount === undefined) return isOwn ? notForSale(`No price in ${currency}`) : undefined;
  if (isOwn && cellOf(row, 'is_variant') === 'off') return notForSale('The variation is disabled');
  if (sheet.isForeign && amount === 0) return notForSale('The price is zero');
  if (sheet.isForeign && amount > limits.price) {
    return notForSale(`The price is above ${toDecimal(limits.price, currency)}`);
  }

  // The one blank that clears a value: it is how a sale ends.
  const column = columnFor('compare_at_price', currency);
  const was = has(row, column) ? sheet.value([row], column, read) : saved?.compareAt;
  if (was && was <= amount) sheet.note(row, 'Compare-at price left out, as it is no higher');
  return { amount, compareAt: was && was > amount ? was : null };
}

/** A shop that works its prices out from gross ones exports fractions of a cent, as in 8.403361. */
function readRounded(
  sheet: ProductSheet,
  row: Row,
  typed: string,
  currency: Currency,
): Reading<number> {
  const reading = readPrice(typed, currency, sheet.decimalMark);
  const [, cents, next] = /^(\d+[.,]\d\d)(\d)\d*$/.exec(typed) ?? [];
  // Fractions of a yen more likely mean that the file is in another currency.
  const canRound = sheet.isForeign && decimalsOf(currency) > 0;
  if (reading.ok || reading.code === 'ambiguous-amount' || !cents || !canRound) return reading;

  const cut = readPrice(cents, currency);
  if (!cut.ok) return reading;
  const value = cut.value + (Number(next) >= 5 ? 1 : 0);
  sheet.note(row, 'The price is rounded', `${typed} → ${toDecimal(value, currency)}`);
  return { ok: true, value };
}
