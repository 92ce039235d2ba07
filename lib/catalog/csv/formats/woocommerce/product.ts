import { limits } from '../../../editing/limits';
import { readStock } from '../../../editing/typed-values';
import { decodeEntities } from '../../html';
import type { ProductSheet } from '../../product-sheet';
import { cellOf, onlyCells, withCells, type Row } from '../../rows';
import { attributesOf, listIn } from './cells';
import { descriptionOf } from './description';
import { variantCells } from './variant';

export interface WooProduct {
  row: Row;
  variations: Row[];
}

/** A row for the product, one for each variant, and one for each picture. */
export function productRows(sheet: ProductSheet, product: WooProduct, handle: string): Row[] {
  const { row, variations } = product;
  const options = optionsOf(sheet, product);
  const own = productCells(sheet, row, options);
  const images = [row, ...variations].flatMap((each) =>
    cellOf(each, 'image')
      .split(/(?<!\\),(?=\s|https?:)/)
      .filter(Boolean)
      .map((image) => onlyCells(each, { handle, image: image.trim().replaceAll('\\,', ',') })),
  );
  if (variations.length === 0) {
    return [
      onlyCells(row, { handle, ...own, ...variantCells(sheet, row), is_variant: 'yes' }),
      ...images,
    ];
  }

  const choices = new Map<string, number>();
  const variants = withSharedStock(sheet, product).map((variation) => {
    const attributes = attributesOf(variation);
    const labels = options.map((name) => attributes.get(name)?.value || 'Any');
    const alike = (choices.get(labels.join('\n')) ?? 0) + 1;
    choices.set(labels.join('\n'), alike);
    if (alike > 1) {
      sheet.note(variation, 'Another variation has the same options, so this one is numbered');
      labels.push(`${labels.pop() ?? 'Any'} (${alike})`);
    }
    if (cellOf(variation, 'description')) {
      sheet.note(variation, 'A variation’s own description is left out');
    }
    const isOff = own.published !== 'no' && publishedOf(variation) === 'no';
    return onlyCells(variation, {
      handle,
      ...variantCells(sheet, variation),
      ...optionCells('value', labels),
      tax_class: cellOf(variation, 'tax_class'),
      is_variant: isOff ? 'off' : 'yes',
    });
  });
  return [
    onlyCells(row, { handle, ...own, ...optionCells('name', options) }),
    ...variants,
    ...images,
  ];
}

function productCells(sheet: ProductSheet, row: Row, options: string[]) {
  const title = decodeEntities(cellOf(row, 'title'));
  if (cellOf(row, 'visibility') === 'hidden' && publishedOf(row) !== 'no') {
    sheet.note(row, 'Hidden in WooCommerce, but listed here unless you make it a draft', title);
  }
  const paths = listIn(row, 'category').map((path) => path.split('>').map((name) => name.trim()));
  const [category = '', ...others] = paths
    .toSorted((a, b) => b.length - a.length)
    .flatMap((path) => path.slice(-1))
    .filter((name) => !/^(?:uncategori[sz]ed|unkategorisiert)$/i.test(name));
  if (others.length > 0) {
    sheet.note(row, 'A product has one category, so the others become tags', others.join(', '));
  }
  return {
    title,
    description: descriptionOf(row, options),
    category,
    tags: [...listIn(row, 'tags'), ...others].join(', '),
    vendor: listIn(row, 'vendor').join(', '),
    published: publishedOf(row),
    featured: cellOf(row, 'featured'),
    tax_class: cellOf(row, 'tax_class'),
  };
}

/** 1 is published. The other numbers are private, a draft and awaiting review. */
function publishedOf(row: Row): string {
  return cellOf(row, 'published').replace(/^(?:-1|0|2)$/, 'no');
}

/** The attributes that tell the variations apart. One that all leave open would tell nothing. */
function optionsOf(sheet: ProductSheet, { row, variations }: WooProduct): string[] {
  const attributes = variations.flatMap((variation) => [...attributesOf(variation)]);
  const names = new Set(attributes.flatMap(([name, { value }]) => (value ? [name] : [])));
  for (const name of new Set(attributes.map(([name]) => name))) {
    if (names.has(name)) continue;
    sheet.note(row, 'No variation fixes this option, so buyers cannot choose it here', name);
  }
  if (names.size > limits.options) sheet.note(row, 'The options after the third are joined to it');
  return names.size === 0 && variations.length > 1 ? ['Option'] : [...names];
}

function optionCells(part: 'name' | 'value', texts: string[]): Record<string, string> {
  const last = texts.slice(limits.options - 1).join(' / ');
  const joined = [...texts.slice(0, limits.options - 1), last];
  return Object.fromEntries(joined.map((text, place) => [`option${place + 1}_${part}`, text]));
}

/** Variations can draw on their product's count. Each gets a share, so that none is sold twice. */
function withSharedStock(sheet: ProductSheet, { row, variations }: WooProduct): Row[] {
  const sharing = variations.filter((each) => ['', 'parent'].includes(cellOf(each, 'stock')));
  if (sharing.length === 0) return variations;
  const total = sheet.value([row], 'stock', (typed) => readStock(typed, sheet.decimalMark));
  if (total === undefined) return variations;

  sheet.note(row, 'The variations share one stock, so it is divided among them', `${total}`);
  const places = new Map(sharing.map((variation, place) => [variation, place]));
  return variations.map((variation) => {
    const place = places.get(variation);
    if (place === undefined) return variation;
    const stock = String(Math.ceil((total - place) / sharing.length));
    return withCells(variation, { stock, backorders: cellOf(row, 'backorders') });
  });
}
