import { currencies, languages, type Currency, type Language } from '@/lib/regions';
import { settings } from '@/lib/settings';

/** The columns that the shop can export in. */
export const layouts = ['simple', 'shopify'] as const;
export type Layout = (typeof layouts)[number];

export const optionNumbers = [1, 2, 3] as const;

const plainFields = [
  ...['handle', 'sku', 'stock', 'stock_policy', 'kind', 'ships', 'published', 'status', 'featured'],
  ...['interval', 'trial_days', 'image', 'image_position', 'download'],
  ...['tax_class', 'taxable', 'vendor', 'tags'],
];
export const optionFields = optionNumbers.flatMap((n) => [`option${n}_name`, `option${n}_value`]);
const textFields = ['title', 'description', 'category', 'image_alt', ...optionFields];
const priceFields = ['price', 'compare_at_price'];

/** A field's column for one language or currency: `title_de`, `price_eur`. */
export function columnFor(field: string, suffix: Language | Currency): string {
  return `${field}_${suffix.toLowerCase()}`;
}

/** A field without a language or currency is in the shop's own. */
export function columnOf(field: string): string {
  if (textFields.includes(field)) return columnFor(field, settings().language);
  return priceFields.includes(field) ? columnFor(field, settings().currency) : field;
}

export const priceColumns = currencies.map((currency) => columnFor('price', currency));

export const ownHeadings = [
  ...plainFields,
  ...textFields,
  ...priceFields,
  ...textFields.flatMap((field) => languages.map((language) => columnFor(field, language))),
  ...priceFields.flatMap((field) => currencies.map((currency) => columnFor(field, currency))),
];
