import { isDeepStrictEqual } from 'node:util';
import type { ProductDraft, VariantDraft } from '@/db/product-drafts';
import { inLanguage } from '@/lib/localized';
import { formatMoney } from '@/lib/money';
import { settings } from '@/lib/settings';
import type { Change } from './plan';

export interface PreviewLine {
  action: 'New' | 'Changed';
  handle: string;
  title: string;
  /** What changes, a sentence each. */
  details: string[];
}

const VARIANTS_SHOWN = 10;

const labels = new Map<keyof ProductDraft, string>([
  ['title', 'title'],
  ['description', 'description'],
  ['kind', 'kind'],
  ['ships', 'shipping'],
  ['category', 'category'],
  ['vendor', 'vendor'],
  ['tags', 'tags'],
  ['options', 'options'],
  ['images', 'images'],
  ['downloadId', 'download'],
  ['taxClass', 'tax class'],
  ['published', 'published'],
  ['featured', 'featured'],
]);

export function previewOf({ before, after }: Change): PreviewLine {
  const variants = after.variants.flatMap((variant) => {
    const saved = before?.variants.find(({ sku }) => sku === variant.sku);
    return isDeepStrictEqual(saved, variant) ? [] : `${variant.sku}: ${compare(saved, variant)}`;
  });
  const hidden = variants.splice(VARIANTS_SHOWN).length;
  const fields = before ? changedFields(before, after) : [];
  return {
    action: before ? 'Changed' : 'New',
    handle: after.slug,
    title: inLanguage(after.title, settings().language),
    details: [
      ...(fields.length > 0 ? [`Changes to ${fields.join(', ')}`] : []),
      ...(after.taxClass === (before?.taxClass ?? 'standard')
        ? []
        : [`Tax class: ${after.taxClass}`]),
      ...(after.published ? [] : ['A draft, not shown in the shop']),
      ...variants,
      ...(hidden > 0 ? [`and ${hidden} more`] : []),
    ],
  };
}

function changedFields(before: ProductDraft, after: ProductDraft): string[] {
  return [...labels]
    .filter(([field]) => !isDeepStrictEqual(before[field], after[field]))
    .map(([, label]) => label);
}

function compare(before: VariantDraft | undefined, after: VariantDraft): string {
  if (!before) return summarise(after);
  const [was, is] = [summarise(before), summarise(after)];
  return was === is ? 'other details change' : `${is} (was ${was})`;
}

function summarise({ prices, stock, backorder }: VariantDraft): string {
  const { currency } = settings();
  const price = prices[currency];
  const count = stock === null ? 'stock not counted' : `${stock} in stock`;
  return `${price ? formatMoney(price.amount, currency, 'en') : 'no price'}, ${count}${backorder ? ', sold past zero' : ''}`;
}
