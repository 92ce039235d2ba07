import { z } from 'zod';
import type { ProductDraft, VariantDraft } from '@/db/product-drafts';
import { productKinds } from '@/db/schema/catalog';
import { inLanguage, type Localized } from '@/lib/localized';
import { toDecimal } from '@/lib/money';
import { currencies, languages } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { inventories, inventoryOf } from '../stock';
import { limits } from './limits';
import type { Flaw } from './product-rules';
import {
  readCount,
  readInterval,
  readPrice,
  readStock,
  readTags,
  toSlug,
  writeInterval,
  type Reading,
} from './typed-values';

const typed = z.string().trim().normalize();
const localized = z
  .partialRecord(z.enum(languages), typed)
  .transform((text): Localized => Object.fromEntries(Object.entries(text).filter(([, t]) => t)));
const options = z.array(localized).max(limits.options);

const variantForm = z.object({
  sku: typed,
  options,
  stock: typed,
  stockBefore: z.int().nullish(),
  inventory: z.enum(inventories).default('counted'),
  interval: typed,
  trialDays: typed,
  prices: z.partialRecord(z.enum(currencies), z.object({ amount: typed, compareAt: typed })),
});

/** A product as the back office holds it while it is edited: numbers are still as typed. */
export const productForm = z.object({
  id: z.string().regex(/^[\w-]{1,64}$/),
  revision: z.int(),
  slug: typed,
  kind: z.enum(productKinds),
  ships: z.boolean(),
  title: localized,
  description: localized,
  /** A new category has no slug yet. */
  category: z.object({ slug: typed, name: localized }).nullable(),
  vendor: typed.default(''),
  tags: typed.default(''),
  options,
  images: z.array(z.object({ src: typed, alt: localized })),
  downloadId: z.string().nullable(),
  taxClass: typed.default('standard'),
  published: z.boolean(),
  featured: z.boolean(),
  variants: z.array(variantForm),
});

export type ProductForm = z.infer<typeof productForm>;
export type VariantForm = z.infer<typeof variantForm>;

export function toForm(product: ProductDraft): ProductForm {
  return {
    ...product,
    tags: product.tags.join(', '),
    variants: product.variants.map(toVariantForm),
  };
}

function toVariantForm(variant: VariantDraft): VariantForm {
  const { stock, backorder, interval, trialDays, prices, ...rest } = variant;
  const form: VariantForm = {
    ...rest,
    stock: String(stock ?? 0),
    inventory: inventoryOf(variant),
    interval: writeInterval(interval),
    trialDays: String(trialDays),
    prices: {},
  };
  for (const currency of currencies) {
    const write = (amount?: number | null) => (amount ? toDecimal(amount, currency) : '');
    const price = prices[currency];
    form.prices[currency] = { amount: write(price?.amount), compareAt: write(price?.compareAt) };
  }
  return form;
}

/** Gives the product, and a flaw for each value that could not be read. */
export function fromForm(form: ProductForm): { product: ProductDraft; flaws: Flaw[] } {
  const { kind, title, category } = form;
  const slugOf = (slug: string, name: Localized) =>
    toSlug(slug || inLanguage(name, settings().language));
  const ships = kind === 'subscription' ? form.ships : kind !== 'digital';
  const flaws: Flaw[] = [];
  const product = {
    ...form,
    slug: slugOf(form.slug, title),
    ships,
    category: category && { ...category, slug: slugOf(category.slug, category.name) },
    tags: readTags(form.tags),
    downloadId: ships ? null : form.downloadId,
    variants: form.variants.map((variant, index) =>
      fromVariantForm(variant, kind === 'subscription', (flaw) => flaws.push({ ...flaw, index })),
    ),
  };
  return { product, flaws };
}

function fromVariantForm(form: VariantForm, renews: boolean, report: (flaw: Flaw) => void) {
  function read<Value>(
    text: string,
    reader: (text: string) => Reading<Value>,
    place: Omit<Flaw, 'message'>,
  ): Value | null {
    if (text === '') return null;
    const reading = reader(text);
    if (!reading.ok) report({ ...place, message: reading.message });
    return reading.ok ? reading.value : null;
  }

  const variant: VariantDraft = {
    ...form,
    sku: form.sku.normalize('NFKC'),
    stock:
      form.inventory === 'uncounted'
        ? null
        : (read(form.stock, readStock, { field: 'stock' }) ?? 0),
    backorder: form.inventory === 'backorder',
    interval: renews ? read(form.interval, readInterval, { field: 'interval' }) : null,
    trialDays: renews ? (read(form.trialDays, readCount, { field: 'trial_days' }) ?? 0) : 0,
    prices: {},
  };
  for (const currency of currencies) {
    const readAmount = (field: string, text = '') =>
      read(text, (amount) => readPrice(amount, currency), { field, currency });
    const amount = readAmount('price', form.prices[currency]?.amount);
    const compareAt = readAmount('compare_at_price', form.prices[currency]?.compareAt);
    if (amount !== null) variant.prices[currency] = { amount, compareAt };
  }
  return variant;
}
