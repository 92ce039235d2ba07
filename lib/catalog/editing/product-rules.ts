import type { ProductDraft, VariantDraft } from '@/db/product-drafts';
import { randomId } from '@/lib/ids';
import { inLanguage, type Localized } from '@/lib/localized';
import { toDecimal } from '@/lib/money';
import { taxClasses } from '@/lib/pricing/store';
import { currencies, languages, type Currency } from '@/lib/regions';
import { limits } from './limits';

/** Something that keeps a product from being saved, whether it came by form or by file. */
export interface Flaw {
  /** Named as the CSV column is. */
  field: string;
  /** Which variant or image, if it is about one. */
  index?: number;
  currency?: Currency;
  message: string;
}

const SKU = /^[\p{L}\p{N}][\p{L}\p{N} ._/+#-]{0,63}$/u;
const MANGLED_NUMBER = /^\d(?:[.,]\d+)?E\+\d+$/i;
const CONTROL_CHARACTER = /(?![\t\n])\p{Cc}|\p{Cs}/u;
const IMAGE_ADDRESS = /^(?:\/(?![/\\])|https:\/\/)\S{1,2000}$/;

export function blankProduct(): ProductDraft {
  return {
    id: randomId(16),
    slug: '',
    kind: 'physical',
    ships: true,
    title: {},
    description: {},
    category: null,
    vendor: '',
    tags: [],
    options: [],
    images: [],
    downloadId: null,
    taxClass: 'standard',
    published: true,
    featured: false,
    revision: 0,
    variants: [],
  };
}

export function blankVariant(): VariantDraft {
  return {
    sku: '',
    options: [],
    stock: 0,
    backorder: false,
    interval: null,
    trialDays: 0,
    prices: {},
  };
}

export function isBlank(text: Localized | undefined): boolean {
  return !text || inLanguage(text, 'en') === '';
}

export function isImageAddress(src: string): boolean {
  return IMAGE_ADDRESS.test(src);
}

export function skuFlaw(sku: string): string | null {
  if (MANGLED_NUMBER.test(sku)) {
    return `A spreadsheet has rounded this SKU to ${sku}. Format the column as text.`;
  }
  return SKU.test(sku)
    ? null
    : 'A SKU is 1 to 64 letters and digits, with any of . _ / + # - between.';
}

/** A digital product without its file would take the buyer's money and give nothing. */
export function lacksDownload({ kind, published, downloadId }: ProductDraft): boolean {
  return kind === 'digital' && published && downloadId === null;
}

/** A product may keep a class that store.config.ts has since dropped, but cannot be given one. */
export function* taxClassFlaws({ taxClass }: ProductDraft, saved?: ProductDraft): Generator<Flaw> {
  const known = taxClasses();
  if (taxClass === saved?.taxClass || known.includes(taxClass)) return;
  const message = `The tax class is one of ${known.join(', ')}. Name any other in store.config.ts.`;
  yield { field: 'tax_class', message };
}

export function* flawsOf(product: ProductDraft): Generator<Flaw> {
  const { slug, title, description, category, options, images, variants } = product;
  if (isBlank(title)) yield { field: 'title', message: 'A product needs a title.' };
  else if (!slug) yield { field: 'handle', message: 'A handle needs a letter or a digit.' };
  yield* textFlaws('handle', { en: slug });
  yield* textFlaws('title', title);
  yield* textFlaws('description', description, limits.description);
  if (category && (!category.slug || isBlank(category.name)))
    yield { field: 'category', message: 'A category needs a name.' };
  yield* textFlaws('category', category?.name ?? {});
  yield* textFlaws('vendor', { en: product.vendor });
  if (product.tags.length > limits.tags) {
    yield { field: 'tags', message: `A product can have ${limits.tags} tags at most.` };
  }
  for (const tag of product.tags) yield* textFlaws('tags', { en: tag });

  for (const [place, name] of options.entries()) {
    const field = `option${place + 1}_name`;
    if (isBlank(name)) yield { field, message: 'An option needs a name, such as Size.' };
    yield* textFlaws(field, name);
  }

  if (images.length > limits.images) {
    yield { field: 'image', message: `A product can have ${limits.images} images at most.` };
  }
  for (const [index, { src, alt }] of images.entries()) {
    for (const flaw of textFlaws('image_alt', alt, limits.description)) yield { ...flaw, index };
    if (isImageAddress(src)) continue;
    yield { field: 'image', index, message: 'An image is an https:// address or a path from /.' };
  }

  if (variants.length === 0 || variants.length > limits.variants) {
    yield { field: 'sku', message: `A product needs from 1 to ${limits.variants} variants.` };
    return;
  }
  for (const [index, variant] of variants.entries()) {
    for (const flaw of variantFlaws(variant, product)) yield { ...flaw, index };
  }
  yield* twins(variants);
}

function* variantFlaws(variant: VariantDraft, { kind, options }: ProductDraft): Generator<Flaw> {
  const skuMessage = skuFlaw(variant.sku);
  if (skuMessage) yield { field: 'sku', message: skuMessage };

  for (const place of options.keys()) {
    const [field, label] = [`option${place + 1}_value`, variant.options[place]];
    if (isBlank(label)) yield { field, message: 'Each variant needs a value for each option.' };
    yield* textFlaws(field, label ?? {});
  }
  if (variant.options.length > options.length) {
    const field = `option${variant.options.length}_value`;
    yield { field, message: 'This is a value for an option that has no name.' };
  }

  const stock = variant.stock ?? 0;
  if (stock < 0 && !variant.backorder) {
    yield { field: 'stock', message: 'Only what is sold past zero can have stock below zero.' };
  } else if (Math.abs(stock) > limits.stock) {
    yield { field: 'stock', message: `Stock can be ${limits.stock} at most.` };
  }
  if (variant.trialDays > limits.trialDays) {
    yield { field: 'trial_days', message: `A trial can last ${limits.trialDays} days at most.` };
  }
  if (kind === 'subscription' && !variant.interval) {
    yield { field: 'interval', message: 'A subscription needs an interval, such as "1 month".' };
  }
  if (kind !== 'subscription' && (variant.interval || variant.trialDays > 0)) {
    yield { field: 'interval', message: 'Only a subscription has an interval or a trial.' };
  }
  yield* priceFlaws(variant);
}

function* priceFlaws({ prices }: VariantDraft): Generator<Flaw> {
  for (const currency of currencies) {
    const price = prices[currency];
    if (!price) continue;
    if (price.amount <= 0 || price.amount > limits.price) {
      const message = `A price is more than 0 and at most ${toDecimal(limits.price, currency)} ${currency}.`;
      yield { field: 'price', currency, message };
    }
    if (price.compareAt !== null && price.compareAt <= price.amount) {
      const message = `The compare-at price in ${currency} has to be higher than the price.`;
      yield { field: 'compare_at_price', currency, message };
    }
  }
}

/** Variants that an order, or a buyer in some language, could not tell apart. */
function* twins(variants: VariantDraft[]): Generator<Flaw> {
  const skus = new Set<string>();
  const choices = new Map<string, string>();
  for (const [index, { sku, options }] of variants.entries()) {
    const keys = languages.map((language) =>
      [language, ...options.map((label) => inLanguage(label, language))].join('\0'),
    );
    const twin = keys.map((key) => choices.get(key)).find(Boolean);
    if (skus.has(sku)) yield { field: 'sku', index, message: `The SKU ${sku} is used twice.` };
    else if (twin) {
      const message = `${sku} and ${twin} are variants of one product, so they need options that differ.`;
      yield { field: options.length > 0 ? 'option1_value' : 'sku', index, message };
    }
    skus.add(sku);
    for (const key of keys) choices.set(key, sku);
  }
}

function* textFlaws(field: string, text: Localized, limit: number = limits.name): Generator<Flaw> {
  const translations = Object.values(text);
  if (translations.some(({ length }) => length > limit)) {
    yield { field, message: `This can be ${limit} characters at most.` };
  } else if (translations.some((translation) => CONTROL_CHARACTER.test(translation))) {
    yield { field, message: 'This has an invisible control character in it. Type it again.' };
  }
}
