import type { Category, ProductDraft, VariantDraft } from '@/db/product-drafts';
import type { ProductImage } from '@/db/schema/catalog';
import type { Row } from '@/lib/csv/read';
import { inLanguage } from '@/lib/localized';
import { languages } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { flawsOf, isBlank, lacksDownload, taxClassFlaws } from '../editing/product-rules';
import { readCount, readKind, readYesNo, toSlug } from '../editing/typed-values';
import { columnFor } from './columns';
import type { ProductSheet } from './product-sheet';
import { readTaxClass } from './read-tax-class';
import { isVariantRow, readOptions, readVariant } from './read-variant';

export type ProductRows = [Row, ...Row[]];

/** What the shop and the file's earlier rows already have. Reading a product adds to it. */
export interface Known {
  /** By slug, and by each of their names as a slug. */
  categories: Map<string, Category>;
  skuOwners: Map<string, string>;
  downloads: Map<string, string>;
}

/** Lays a product's rows over what is saved of it. A blank cell leaves a value as it is. */
export function readProduct(
  sheet: ProductSheet,
  rows: ProductRows,
  saved: ProductDraft,
  known: Known,
): ProductDraft {
  const imageRows = inGalleryOrder(sheet, rows);
  const product: ProductDraft = {
    ...saved,
    ...readKindAndShipping(sheet, rows, saved),
    title: sheet.text(rows, 'title', saved.title),
    description: sheet.text(rows, 'description', saved.description),
    category: readCategory(sheet, rows, saved.category, known),
    options: readOptions(sheet, rows, 'name', saved.options),
    images: readImages(sheet, imageRows, saved.images),
    downloadId: readDownload(sheet, rows, known) ?? saved.downloadId,
    taxClass: readTaxClass(sheet, rows, saved.taxClass),
    published: readPublished(sheet, rows) ?? saved.published,
    featured: sheet.value(rows, 'featured', readYesNo) ?? saved.featured,
  };
  if (lacksDownload(product)) {
    sheet.remark(rows[0], 'Digital, so kept as a draft until its file is uploaded');
    product.published = false;
  }
  if (product.kind !== 'subscription') {
    product.variants = saved.variants.map((each) => ({ ...each, interval: null, trialDays: 0 }));
  }
  const variantRows = addVariants(sheet, rows, product, known);

  const flaws = [...flawsOf(product), ...taxClassFlaws(product, saved)];
  for (const { field, index = -1, currency, message } of flaws) {
    const row = field.startsWith('image') ? imageRows[index] : variantRows.get(index);
    sheet.report(row ?? rows[0], currency ? columnFor(field, currency) : field, message);
  }
  return product;
}

/** Gives the row that each variant came from, by its place in the product. */
function addVariants(sheet: ProductSheet, rows: Row[], product: ProductDraft, known: Known) {
  const variants: VariantDraft[] = [...product.variants];
  const places = new Map(variants.map(({ sku }, place) => [sku, place]));
  const variantRows = new Map<number, Row>();

  for (const row of rows.filter((each) => isVariantRow(sheet, each))) {
    const variant = readVariant(sheet, row, product);
    const place = places.get(variant.sku) ?? variants.length;
    const earlier = variantRows.get(place);
    const owner = known.skuOwners.get(variant.sku) ?? product.slug;
    if (earlier) sheet.report(row, 'sku', `${variant.sku} is in row ${earlier.number} as well.`);
    if (owner !== product.slug) {
      sheet.report(row, 'sku', `${variant.sku} belongs to another product, ${owner}.`);
    }
    variants[place] = variant;
    places.set(variant.sku, place);
    variantRows.set(place, row);
    known.skuOwners.set(variant.sku, owner);
  }
  product.variants = variants;
  return variantRows;
}

function readKindAndShipping(sheet: ProductSheet, rows: ProductRows, saved: ProductDraft) {
  const given = sheet.value(rows, 'kind', readKind);
  const ships = sheet.value(rows, 'ships', readYesNo);
  const kind = given ?? saved.kind;
  if (kind === 'subscription') return { kind, ships: ships ?? saved.ships };
  if (ships === undefined || ships === (kind !== 'digital')) {
    return { kind, ships: kind !== 'digital' };
  }
  if (given) sheet.report(rows[0], 'ships', `This contradicts the kind, ${kind}.`);
  // Shopify has no kinds, and says only whether a product ships.
  return { kind: ships ? 'physical' : 'digital', ships } as const;
}

function readPublished(sheet: ProductSheet, rows: Row[]): boolean | undefined {
  const published = sheet.value(rows, 'published', readYesNo);
  const isActive = sheet.value(rows, 'status', readYesNo);
  return isActive === false ? false : (published ?? isActive);
}

function readCategory(sheet: ProductSheet, rows: Row[], saved: Category | null, known: Known) {
  const name = sheet.text(rows, 'category');
  if (isBlank(name)) return saved;
  const key = toSlug(inLanguage(name, settings().language));
  const match = known.categories.get(key);
  const category = match ?? { slug: toSlug(inLanguage(name, 'en')), name };
  // A file can add a translation, but the shop's own spelling of a name stands.
  for (const language of languages) {
    const given = name[language];
    if (given && toSlug(given) !== toSlug(inLanguage(category.name, language))) {
      category.name[language] ??= given;
    }
  }
  known.categories.set(key, category);
  return category;
}

function readDownload(sheet: ProductSheet, rows: ProductRows, known: Known): string | undefined {
  const id = sheet.cell(rows, 'download');
  if (known.downloads.has(id)) return id;
  if (id) sheet.remark(rows[0], 'The download is not among this shop’s files, so it is left out');
  return undefined;
}

function inGalleryOrder(sheet: ProductSheet, rows: Row[]): Row[] {
  return rows
    .filter((row) => sheet.cell([row], 'image'))
    .map((row) => ({ row, position: sheet.value([row], 'image_position', readCount) ?? Infinity }))
    .toSorted((a, b) => a.position - b.position)
    .map(({ row }) => row);
}

function readImages(sheet: ProductSheet, rows: Row[], saved: ProductImage[]): ProductImage[] {
  const images = new Map<string, ProductImage>();
  for (const row of rows) {
    const cell = sheet.cell([row], 'image');
    // An export for Shopify gives the shop's own pictures their full address.
    const home = `${settings().appUrl}/`;
    const src = (cell.startsWith(home) ? cell.slice(home.length - 1) : cell).replaceAll(' ', '%20');
    const before = images.get(src) ?? saved.find((image) => image.src === src);
    images.set(src, { src, alt: sheet.text([row], 'image_alt', before?.alt) });
  }
  return images.size > 0 ? [...images.values()] : saved;
}
