import { allDrafts, type ProductDraft, type VariantDraft } from '@/db/product-drafts';
import type { ProductImage } from '@/db/schema/catalog';
import type { Cell } from '@/lib/csv/write';
import { inLanguage, type Localized } from '@/lib/localized';
import { toDecimal } from '@/lib/money';
import { currencies, languages, type Currency } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { writeInterval } from '../editing/typed-values';
import { inventoryOf } from '../stock';
import { columnFor, optionNumbers, type Layout } from './columns';
import { textToHtml } from './html';

/** A product's nth row has its nth variant and its nth image. Only the first has the product. */
interface Line {
  handle: string;
  ships: boolean;
  isTaxed: boolean;
  place: number;
  product?: ProductDraft;
  variant?: VariantDraft;
  image?: ProductImage;
}

type Column = [heading: string, cellOf: (line: Line) => Cell];

/** The whole catalogue, header first, read from the database as the rows are asked for. */
export async function* catalogRows(layout: Layout): AsyncGenerator<Cell[]> {
  const columns = layout === 'simple' ? simpleColumns() : shopifyColumns();
  yield columns.map(([heading]) => heading);

  for await (const draft of allDrafts()) {
    const { slug: handle, ships, variants, images } = draft;
    for (let place = 0; place < Math.max(variants.length, images.length); place++) {
      const product = place === 0 ? draft : undefined;
      const line = {
        handle,
        ships,
        isTaxed: draft.taxClass !== 'none',
        place,
        product,
        variant: variants[place],
        image: images[place],
      };
      yield columns.map(([, cellOf]) => cellOf(line));
    }
  }
}

/** Every language and currency, each named, so that a shop in any region reads the file alike. */
function simpleColumns(): Column[] {
  const translated = (field: string, textOf: (line: Line) => Localized | undefined) =>
    languages.map((code): Column => [columnFor(field, code), (line) => textOf(line)?.[code]]);
  const priced = (field: string, part: 'amount' | 'compareAt') =>
    currencies.map((code): Column => [columnFor(field, code), (line) => price(line, code, part)]);

  return [
    ['handle', ({ handle }) => handle],
    ...translated('title', ({ product }) => product?.title),
    ['sku', ({ variant }) => variant?.sku],
    ['stock', ({ variant }) => variant?.stock],
    ...priced('price', 'amount'),
    ...priced('compare_at_price', 'compareAt'),
    ...optionNumbers.flatMap((n) => [
      ...translated(`option${n}_name`, ({ product }) => product?.options[n - 1]),
      ...translated(`option${n}_value`, ({ variant }) => variant?.options[n - 1]),
    ]),
    ['kind', ({ product }) => product?.kind],
    ['ships', ({ product }) => product && yesNo(product.ships)],
    ['published', ({ product }) => product && yesNo(product.published)],
    ['featured', ({ product }) => product && yesNo(product.featured)],
    ['interval', ({ variant }) => variant && writeInterval(variant.interval)],
    ['trial_days', ({ variant }) => variant?.trialDays || null],
    ['download', ({ product }) => product?.downloadId],
    ...translated('category', ({ product }) => product?.category?.name),
    ...translated('description', ({ product }) => product?.description),
    ['image', ({ image }) => image?.src],
    ...translated('image_alt', ({ image }) => image?.alt),
    ['tax_class', ({ product }) => product?.taxClass],
    ['stock_policy', ({ variant }) => variant && inventoryOf(variant)],
    ['vendor', ({ product }) => product?.vendor],
    ['tags', ({ product }) => product?.tags.join(', ')],
  ];
}

/** Shopify's columns hold one language and one currency: the shop's. */
function shopifyColumns(): Column[] {
  const { language, currency, appUrl } = settings();
  const say = (text: Localized | undefined) => text && inLanguage(text, language);

  return [
    ['Handle', ({ handle }) => handle],
    ['Title', ({ product }) => say(product?.title)],
    ['Body (HTML)', ({ product }) => textToHtml(say(product?.description) ?? '')],
    ['Type', ({ product }) => say(product?.category?.name)],
    ['Published', ({ product }) => product && String(product.published)],
    ['Option1 Name', ({ product }) => product && (say(product.options[0]) ?? 'Title')],
    ['Option1 Value', ({ variant }) => variant && (say(variant.options[0]) ?? 'Default Title')],
    ['Option2 Name', ({ product }) => say(product?.options[1])],
    ['Option2 Value', ({ variant }) => say(variant?.options[1])],
    ['Option3 Name', ({ product }) => say(product?.options[2])],
    ['Option3 Value', ({ variant }) => say(variant?.options[2])],
    ['Variant SKU', ({ variant }) => variant?.sku],
    [
      'Variant Inventory Tracker',
      ({ variant }) => variant && (variant.stock === null ? '' : 'shopify'),
    ],
    ['Variant Inventory Qty', ({ variant }) => variant?.stock],
    [
      'Variant Inventory Policy',
      ({ variant }) => variant && (variant.backorder ? 'continue' : 'deny'),
    ],
    ['Variant Fulfillment Service', ({ variant }) => variant && 'manual'],
    ['Variant Price', (line) => price(line, currency, 'amount')],
    ['Variant Compare At Price', (line) => price(line, currency, 'compareAt')],
    ['Variant Requires Shipping', ({ variant, ships }) => variant && String(ships)],
    ['Image Src', ({ image }) => image && (image.src.startsWith('/') ? appUrl : '') + image.src],
    ['Image Position', ({ image, place }) => image && place + 1],
    ['Image Alt Text', ({ image }) => say(image?.alt)],
    ['Status', ({ product }) => product && (product.published ? 'active' : 'draft')],
    ['Variant Taxable', ({ variant, isTaxed }) => variant && String(isTaxed)],
    ['Vendor', ({ product }) => product?.vendor],
    ['Tags', ({ product }) => product?.tags.join(', ')],
  ];
}

function price({ variant }: Line, currency: Currency, part: 'amount' | 'compareAt'): Cell {
  const amount = variant?.prices[currency]?.[part];
  return amount && toDecimal(amount, currency);
}

function yesNo(value: boolean): string {
  return value ? 'yes' : 'no';
}
