import { headingKey } from '@/lib/csv/read';
import { currencies, languages, type Currency, type Language } from '@/lib/regions';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';

export const layouts = ['simple', 'shopify'] as const;
export type Layout = (typeof layouts)[number];

export const optionNumbers = [1, 2, 3] as const;

const plainFields = [
  ...['handle', 'sku', 'stock', 'kind', 'ships', 'published', 'status', 'featured'],
  ...['interval', 'trial_days', 'image', 'image_position', 'download'],
  ...['tax_class', 'taxable'],
];
const textFields = [
  ...['title', 'description', 'category', 'image_alt'],
  ...optionNumbers.flatMap((number) => [`option${number}_name`, `option${number}_value`]),
];
const priceFields = ['price', 'compare_at_price'];

const synonyms = {
  name: 'title',
  slug: 'handle',
  quantity: 'stock',
  qty: 'stock',
  'Charge tax': 'taxable',
  'Variant Taxable': 'taxable',
  'Tax status': 'taxable',
};

/** Where Shopify's headings differ from ours: its long-standing ones, then its newer ones. */
const shopifyHeadings = {
  'Body (HTML)': 'description',
  'Variant SKU': 'sku',
  'Variant Inventory Qty': 'stock',
  'Variant Price': 'price',
  'Variant Compare At Price': 'compare_at_price',
  'Variant Requires Shipping': 'ships',
  'Image Src': 'image',
  'Image Alt Text': 'image_alt',
  'URL handle': 'handle',
  'Published on online store': 'published',
  'Inventory quantity': 'stock',
  'Requires shipping': 'ships',
  'Product image URL': 'image',
};

/** A field's column for one language or currency: `title_de`, `price_eur`. */
export function columnFor(field: string, suffix: Language | Currency): string {
  return `${field}_${suffix.toLowerCase()}`;
}

const columnNames = [
  ...plainFields,
  ...textFields.flatMap((field) => languages.map((language) => columnFor(field, language))),
  ...priceFields.flatMap((field) => currencies.map((currency) => columnFor(field, currency))),
];

export const knownHeadings = [
  ...new Set(['title', 'sku', 'price', ...columnNames, ...textFields, ...priceFields]),
  ...Object.keys({ ...synonyms, ...shopifyHeadings }),
];

export interface Columns {
  layout: Layout;
  /** Where each of our columns is in the file. */
  places: Map<string, number>;
  ignored: string[];
}

/** A heading without a language or currency is in the shop's own. */
export function readColumns(headings: string[]): Result<Columns> {
  const keys = headings.map(headingKey);
  const isShopify = Object.keys(shopifyHeadings).some((name) => keys.includes(headingKey(name)));
  const aliases = { ...synonyms, ...(isShopify && { ...shopifyHeadings, Type: 'category' }) };
  const names = new Map([
    ...[...columnNames, ...textFields, ...priceFields].map((name) => entry(name, name)),
    ...Object.entries(aliases).map(([alias, field]) => entry(alias, field)),
  ]);

  const places = new Map<string, number>();
  const ignored: string[] = [];
  for (const [place, heading] of headings.entries()) {
    const column = names.get(headingKey(heading));
    const earlier = column && places.get(column);
    if (typeof earlier === 'number') {
      const message = `The columns "${headings[earlier]}" and "${heading}" mean the same. Remove one.`;
      return fail('invalid', 'duplicate-column', message);
    }
    if (column) places.set(column, place);
    else if (heading) ignored.push(heading);
  }
  return { ok: true, layout: isShopify ? 'shopify' : 'simple', places, ignored };
}

function entry(heading: string, field: string): [string, string] {
  const { language, currency } = settings();
  if (textFields.includes(field)) return [headingKey(heading), columnFor(field, language)];
  return [headingKey(heading), priceFields.includes(field) ? columnFor(field, currency) : field];
}
