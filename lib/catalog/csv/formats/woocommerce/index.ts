import { headingKey } from '@/lib/csv/read';
import { toSlug } from '../../../editing/typed-values';
import { decodeEntities } from '../../html';
import type { Known } from '../../known';
import { fingerprint, toHandle } from '../../made-names';
import type { ProductSheet } from '../../product-sheet';
import { skuIn } from '../../read-skus';
import { cellOf, groupRows, has, onlyCells, type Row } from '../../rows';
import type { Format } from '../format';
import { typeOf, withPlainFlags } from './cells';
import { productRows, type WooProduct } from './product';
import { variantCells } from './variant';

/** WooCommerce heads its export in the language of the back office. These are English and German. */
const headings = {
  id: ['ID'],
  type: ['Type', 'Typ'],
  parent: ['Parent', 'Übergeordnetes Produkt'],
  sku: ['SKU', 'Artikelnummer'],
  title: ['Name', 'Title'],
  published: ['Published', 'Veröffentlicht'],
  featured: ['Is featured?', 'Ist hervorgehoben?'],
  visibility: ['Visibility in catalog', 'Visibility in catalogue', 'Sichtbarkeit im Katalog'],
  description_short: ['Short description', 'Kurzbeschreibung'],
  description: ['Description', 'Beschreibung'],
  price: ['Regular price', 'Regulärer Preis'],
  sale_price: ['Sale price', 'Angebotspreis'],
  sale_starts: ['Date sale price starts', 'Datum, an dem Angebotspreis beginnt'],
  sale_ends: ['Date sale price ends', 'Datum, an dem Angebotspreis endet'],
  taxable: ['Tax status', 'Steuerstatus'],
  tax_class: ['Tax class', 'Steuerklasse'],
  in_stock: ['In stock?', 'Vorrätig?'],
  stock: ['Stock', 'Lager', 'Bestand'],
  backorders: ['Backorders allowed?', 'Lieferrückstande erlaubt?'],
  category: ['Categories', 'Kategorien'],
  tags: ['Tags', 'Schlagwörter'],
  vendor: ['Brands', 'Marken'],
  image: ['Images', 'Bilder'],
};

/** WooCommerce's product export: a row for each product, and anywhere else one for each variation. */
export const wooCommerce: Format = {
  source: 'woocommerce',
  recognises: (hasAny) =>
    !hasAny('price', 'price_usd', 'handle') &&
    (hasAny(...headings.price, ...headings.visibility) ||
      (hasAny(...headings.type) && hasAny(...headings.parent, ...headings.in_stock))),
  headings,
  fieldOf(heading) {
    const [, number, part = ''] = /^attribute?(\d+)(\D+)$/.exec(headingKey(heading)) ?? [];
    if (part === 'name') return `attribute${number}_name`;
    if (['values', 'werte'].includes(part)) return `attribute${number}_values`;
    return ['visible', 'sichtbar'].includes(part) ? `attribute${number}_visible` : undefined;
  },
  translate(sheet, rows, known) {
    const { products, orphans } = findFamilies(rows.map(withPlainFlags));
    const sold = products.filter((product) => canSell(sheet, product));
    const handles = handlesOf(sheet, sold, known);
    return [
      ...sold.flatMap((product) => productRows(sheet, product, handles.get(product) ?? '')),
      ...orphans.flatMap((row) => {
        const isKnown = known.skuOwners.has(skuIn(sheet, row));
        if (isKnown) return onlyCells(row, variantCells(sheet, row));
        return skip(sheet, row, 'Skipped, as this variation’s product is not in the file');
      }),
    ];
  },
};

function findFamilies(rows: Row[]) {
  const parents = rows.filter((row) => typeOf(row) !== 'variation');
  const products = parents.map((row): WooProduct => ({ row, variations: [] }));
  // A variation names its parent by SKU, or as `id:12` where that has none.
  const byName = new Map<string, WooProduct>();
  // SKUs first, since one product's SKU can be another's ID.
  for (const [field, prefix] of [
    ['sku', ''],
    ['id', 'id:'],
    ['id', ''],
  ] as const) {
    for (const product of products.filter(({ row }) => typeOf(row) !== 'simple')) {
      const name = cellOf(product.row, field);
      if (name && !byName.has(prefix + name)) byName.set(prefix + name, product);
    }
  }
  const orphans: Row[] = [];
  for (const row of rows.filter((each) => typeOf(each) === 'variation')) {
    (byName.get(cellOf(row, 'parent'))?.variations ?? orphans).push(row);
  }
  return { products, orphans };
}

function canSell(sheet: ProductSheet, { row, variations }: WooProduct): boolean {
  const type = typeOf(row);
  if (type === 'simple' || (type === 'variable' && variations.length > 0)) return true;
  if (type === 'variable') skip(sheet, row, 'Skipped, as the file has none of its variations');
  else skip(sheet, row, `Skipped, as the shop sells no ${type.slice(0, 40)} products`);
  return false;
}

function skip(sheet: ProductSheet, row: Row, message: string): [] {
  sheet.note(row, message, cellOf(row, 'title') || cellOf(row, 'sku'));
  return [];
}

/** The export has no handles. A product is the one that has its SKU, or else is known by its name. */
function handlesOf(sheet: ProductSheet, products: WooProduct[], { skuOwners }: Known) {
  const handles = new Map<WooProduct, string>();
  // Without types, variations look like products, and several rows may be one product of ours.
  const isTyped = has(products[0]?.row, 'type');
  const taken = new Set<string>();
  const give = (product: WooProduct, handle?: string) => {
    if (!handle || handles.has(product) || (isTyped && taken.has(handle))) return;
    handles.set(product, handle);
    taken.add(handle);
  };
  const rowsOf = ({ row, variations }: WooProduct) => [row, ...variations];
  const bySku = groupRows(products.flatMap(rowsOf), (row) => skuIn(sheet, row));
  for (const product of products) {
    const skus = rowsOf(product).map((row) => skuIn(sheet, row));
    for (const sku of skus) if (bySku.get(sku)?.length === 1) give(product, skuOwners.get(sku));
  }
  for (const product of products) {
    const { row } = product;
    const name = toHandle(decodeEntities(cellOf(row, 'title')));
    const id = toSlug(cellOf(row, 'id')) || fingerprint(cellOf(row, 'sku') || `${row.number}`);
    give(product, name);
    give(product, `${name || 'product'}-${id}`);
  }
  return handles;
}
