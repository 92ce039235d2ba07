import { readYesNo } from '../../editing/typed-values';
import type { ProductSheet } from '../product-sheet';
import { cellOf, groupRows, has, onlyCells, withCells, type Row } from '../rows';
import type { Format } from './format';
import { withOwnHandles } from './shopify-handles';
import { simple } from './simple';

/** Headings that only Shopify uses: its long-standing ones, then its newer ones. */
const signs = [
  ...['Body (HTML)', 'Variant SKU', 'Variant Inventory Qty', 'Variant Price', 'Image Src'],
  ...['Variant Compare At Price', 'Variant Requires Shipping', 'Image Alt Text'],
  ...['URL handle', 'Published on online store', 'Inventory quantity', 'Requires shipping'],
  ...['Product image URL', 'Variant Inventory Tracker', 'Inventory tracker'],
];

/** Shopify's product export. It is close to ours: a row for each variant, or for a further image. */
export const shopify: Format = {
  source: 'shopify',
  recognises: (hasAny) => hasAny(...signs),
  headings: {
    ...simple.headings,
    handle: [...simple.headings.handle, 'URL handle'],
    description: ['description', 'Body (HTML)'],
    category: ['category', 'Type'],
    published: ['published', 'Published on online store'],
    sku: ['sku', 'Variant SKU'],
    stock: [...simple.headings.stock, 'Variant Inventory Qty', 'Inventory quantity'],
    price: ['price', 'Variant Price'],
    compare_at_price: ['compare_at_price', 'Variant Compare At Price'],
    ships: ['ships', 'Variant Requires Shipping', 'Requires shipping'],
    image: ['image', 'Image Src', 'Product image URL'],
    image_alt: ['image_alt', 'Image Alt Text'],
  },
  fallbacks: {
    tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
    policy: ['Variant Inventory Policy', 'Inventory policy', 'Continue selling when out of stock'],
    variant_image: ['Variant Image', 'Variant image URL'],
    gift_card: ['Gift Card'],
    custom_type: ['Custom Product Type', 'Product Type'],
    taxonomy: ['Product Category', 'Standardized Product Type', 'Standard Product Type'],
    collection: ['Collection'],
    google_category: ['Google Shopping / Google Product Category'],
  },
  translate(sheet, rows) {
    const products = groupRows(withOwnHandles(sheet, rows), (row) => cellOf(row, 'handle'));
    return [...products].flatMap(([handle, siblings]) =>
      // Rows without a handle are not one product. Their SKU or title places each.
      handle
        ? translateProduct(sheet, siblings)
        : siblings.flatMap((row) => translateProduct(sheet, [row])),
    );
  },
};

function translateProduct(sheet: ProductSheet, rows: Row[]): Row[] {
  const giftCard = rows.find((row) => isYes(cellOf(row, 'gift_card')));
  if (giftCard) {
    sheet.note(giftCard, 'Skipped, as the shop sells no gift cards', cellOf(giftCard, 'title'));
    return [];
  }
  const isCategorised = rows.some((row) => cellOf(row, 'category'));
  const translated = rows.map((row, place) =>
    withCells(row, {
      stock_policy: policyOf(row),
      ...(place === 0 && !isCategorised && { category: categoryOf(row) }),
    }),
  );
  return [...translated, ...variantImages(rows)];
}

function policyOf(row: Row): string {
  if (has(row, 'tracker') && !cellOf(row, 'tracker')) return 'uncounted';
  const policy = cellOf(row, 'policy');
  if (!policy) return cellOf(row, 'stock_policy');
  return policy.toLowerCase() === 'continue' || isYes(policy) ? 'backorder' : 'counted';
}

/** For a store that leaves Type blank. Of `Home > Mats` it is the last. Google's can be a number. */
function categoryOf(row: Row): string {
  const names = ['custom_type', 'taxonomy', 'collection', 'google_category'].map(
    (field) => cellOf(row, field).split('>').at(-1)?.trim() ?? '',
  );
  return names.find((name) => !/^(?:\d*|uncategorized|gid:.*)$/i.test(name)) ?? '';
}

/** A variant has no picture of its own here, so those that the gallery lacks go to its end. */
function variantImages(rows: Row[]): Row[] {
  const gallery = new Set(rows.map((row) => cellOf(row, 'image')));
  return rows.flatMap((row) => {
    const [handle, image] = [cellOf(row, 'handle'), cellOf(row, 'variant_image')];
    if (!handle || !image || !has(row, 'image') || gallery.has(image)) return [];
    gallery.add(image);
    return onlyCells(row, { handle, image });
  });
}

function isYes(cell: string): boolean {
  const reading = readYesNo(cell);
  return reading.ok && reading.value;
}
