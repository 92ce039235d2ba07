import type { ProductDraft, VariantDraft } from '@/db/product-drafts';
import { inLanguage, type Localized } from '@/lib/localized';
import { settings } from '@/lib/settings';
import { skuFlaw } from '../editing/product-rules';
import type { Known } from './known';
import { makeSku } from './made-names';
import type { ProductSheet } from './product-sheet';
import { readOptions } from './read-options';
import { cellOf, type Row } from './rows';

/** Other shops put an apostrophe before a SKU that a spreadsheet would take for a number. */
export function skuIn(sheet: ProductSheet, row: Row): string {
  const sku = cellOf(row, 'sku').normalize('NFKC');
  return sheet.isForeign ? sku.replace(/^'(?=\d)/, '') : sku;
}

/** The row's options, as in `Large / Blue`. */
export function choiceIn(sheet: ProductSheet, row: Row): string {
  return describe(readOptions(sheet, [row], 'value'));
}

/** The SKU that each row's variant has, or will have, in this shop. */
export function readSkus(sheet: ProductSheet, rows: Row[], product: ProductDraft, known: Known) {
  const matches = matchVariants(sheet, rows, product);
  const skus = new Map<Row, string>();
  const used = new Set([...matches.values()].map(({ sku }) => sku));
  for (const row of rows) {
    const given = skuIn(sheet, row);
    const isShared = used.has(given) || known.skuOwners.has(given);
    const cause = causeToMake(sheet, given, isShared);
    const match = matches.get(row);
    const sku = match?.sku ?? (cause ? makeSku(product.slug, choiceIn(sheet, row), given) : given);

    if (!match && cause) sheet.note(row, cause, given ? `${given} → ${sku}` : '');
    else if (given && given !== sku) {
      sheet.note(row, 'The variant keeps the SKU that it has in this shop', `${given} → ${sku}`);
    }
    skus.set(row, sku);
    used.add(sku);
  }
  return skus;
}

function causeToMake(sheet: ProductSheet, given: string, isShared: boolean): string | null {
  if (!given) return 'No SKU, so one is made from the handle';
  if (!sheet.isForeign) return null;
  if (skuFlaw(given)) return 'The SKU is too long, has odd signs or was rounded, so one is made';
  return isShared ? 'The SKU is shared with another variant, so one is made' : null;
}

/**
 * The saved variant that each row stands for. Another shop's SKUs may be shared or have been
 * replaced here, so the surest signs are tried on all of the rows before the weaker ones.
 */
export function matchVariants(sheet: ProductSheet, rows: Row[], product: ProductDraft) {
  const matches = new Map<Row, VariantDraft>();
  const free = new Map(product.variants.map((variant) => [variant, describe(variant.options)]));
  if (free.size === 0) return matches;

  const facts = rows.map((row) => {
    const [given, choice] = [skuIn(sheet, row), choiceIn(sheet, row)];
    return { row, given, choice, made: makeSku(product.slug, choice, given) };
  });
  const signs: ((row: (typeof facts)[number], sku: string, choice: string) => boolean)[] = [
    (row, sku, choice) => choice === row.choice && (sku === row.given || sku === row.made),
    (row, sku) => sku === row.given,
    (row, _, choice) => choice === row.choice && (sheet.isForeign || !row.given),
    (row, sku) => sku === row.made,
  ];
  for (const isSame of signs) {
    for (const each of facts.filter(({ row }) => !matches.has(row))) {
      const [variant] = [...free].find(([{ sku }, choice]) => isSame(each, sku, choice)) ?? [];
      if (!variant) continue;
      matches.set(each.row, variant);
      free.delete(variant);
    }
  }
  return matches;
}

function describe(labels: Localized[]): string {
  return labels.map((label) => inLanguage(label, settings().language)).join(' / ');
}
