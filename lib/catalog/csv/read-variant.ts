import { createHash } from 'node:crypto';
import type { ProductDraft, VariantDraft } from '@/db/product-drafts';
import type { Row } from '@/lib/csv/read';
import { inLanguage, type Localized } from '@/lib/localized';
import { currencies } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { blankVariant, isBlank } from '../editing/product-rules';
import { readCount, readInterval, readPrice, toSlug } from '../editing/typed-values';
import { columnFor, optionNumbers } from './columns';
import type { ProductSheet } from './product-sheet';

const variantColumns = ['sku', 'stock', ...currencies.map((code) => columnFor('price', code))];

/** A row may also hold nothing but a further image, or a change to the product. */
export function isVariantRow(sheet: ProductSheet, row: Row): boolean {
  const hasOptions = () => readOptions(sheet, [row], 'value').length > 0;
  return variantColumns.some((column) => sheet.cell([row], column)) || hasOptions();
}

export function skuIn(sheet: ProductSheet, row: Row): string {
  return sheet.cell([row], 'sku').normalize('NFKC');
}

/** The names of a product's options, or a variant's values for them. */
export function readOptions(
  sheet: ProductSheet,
  rows: Row[],
  part: 'name' | 'value',
  saved: Localized[] = [],
): Localized[] {
  // Shopify's way of saying that a product has no options.
  const isDefault = (row: Row) =>
    sheet.cell([row], columnFor('option1_value', settings().language)) === 'Default Title';
  if (rows.some(isDefault)) return saved;

  const texts = optionNumbers.map((n) => sheet.text(rows, `option${n}_${part}`, saved[n - 1]));
  return texts.slice(0, texts.findLastIndex((text) => !isBlank(text)) + 1);
}

/** The row's variant, laid over the saved one if the product has it already. */
export function readVariant(sheet: ProductSheet, row: Row, product: ProductDraft): VariantDraft {
  const sku = skuIn(sheet, row) || supplySku(sheet, row, product);
  const saved = product.variants.find((variant) => variant.sku === sku);
  const base = saved ?? blankVariant();
  const count = (typed: string) => readCount(typed, sheet.decimalMark);

  const variant = {
    ...base,
    sku,
    options: readOptions(sheet, [row], 'value', base.options),
    stock: sheet.value([row], 'stock', count) ?? base.stock,
    interval: sheet.value([row], 'interval', readInterval) ?? base.interval,
    trialDays: sheet.value([row], 'trial_days', count) ?? base.trialDays,
    prices: readPrices(sheet, row, base.prices),
  };
  const { currency } = settings();
  if (!saved && variant.stock === 0) sheet.remark(row, 'No stock, so shown as sold out');
  if (!variant.prices[currency]) sheet.remark(row, `No price in ${currency}, so not for sale`);
  return variant;
}

function readPrices(sheet: ProductSheet, row: Row, saved: VariantDraft['prices']) {
  const prices = { ...saved };
  for (const currency of currencies) {
    const read = (typed: string) => readPrice(typed, currency, sheet.decimalMark);
    const amount =
      sheet.value([row], columnFor('price', currency), read) ?? saved[currency]?.amount;
    if (amount === undefined) continue;

    // The one blank that clears a value: it is how a sale ends.
    const column = columnFor('compare_at_price', currency);
    const was = sheet.has(column) ? sheet.value([row], column, read) : saved[currency]?.compareAt;
    if (was && was <= amount) sheet.remark(row, 'Compare-at price left out, as it is no higher');
    prices[currency] = { amount, compareAt: was && was > amount ? was : null };
  }
  return prices;
}

/** Shopify needs no SKU. Such a variant is known by its options, and gets the same SKU each time. */
function supplySku(sheet: ProductSheet, row: Row, product: ProductDraft): string {
  const describe = (labels: Localized[]) =>
    labels.map((label) => inLanguage(label, settings().language)).join(' / ');
  const choice = describe(readOptions(sheet, [row], 'value'));
  const saved = product.variants.find(({ options }) => describe(options) === choice);
  if (saved) return saved.sku;

  sheet.remark(row, 'No SKU, so one is made from the handle');
  const name = `${product.slug} ${choice}`;
  const suffix = createHash('sha256').update(name).digest('hex').slice(0, 6);
  return `${toSlug(toSlug(name).slice(0, 40))}-${suffix}`.toUpperCase();
}
