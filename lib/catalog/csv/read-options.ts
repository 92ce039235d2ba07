import type { ProductDraft } from '@/db/product-drafts';
import type { Localized } from '@/lib/localized';
import { settings } from '@/lib/settings';
import { isBlank } from '../editing/product-rules';
import { optionNumbers } from './columns';
import type { ProductSheet } from './product-sheet';
import { cellOf, withCells, type Row } from './rows';

/** The names of a product's options, or a variant's values for them. */
export function readOptions(
  sheet: ProductSheet,
  rows: Row[],
  part: 'name' | 'value',
  saved: Localized[] = [],
): Localized[] {
  const texts = optionNumbers.map((n) => sheet.text(rows, `option${n}_${part}`, saved[n - 1]));
  return texts.slice(0, texts.findLastIndex((text) => !isBlank(text)) + 1);
}

/** `Default Title` is Shopify's way of saying that a product has no options, if it stands alone. */
export function withoutDefaultOption(rows: Row[]): Row[] {
  const values = rows.flatMap((row) => optionNumbers.map((n) => cellOf(row, `option${n}_value`)));
  const given = new Set(values.filter(Boolean));
  if (given.size !== 1 || !given.has('Default Title')) return rows;
  return rows.map((row) =>
    withCells(row, {
      option1_name: '',
      option1_value: '',
      ...(cellOf(row, 'option1_value') && { is_variant: 'yes' }),
    }),
  );
}

/** Gives every option a name, and every variant a value for it, as when the options have changed. */
export function fillOptions(sheet: ProductSheet, row: Row, product: ProductDraft): void {
  const width = Math.max(0, ...product.variants.map(({ options }) => options.length));
  const fill = (texts: Localized[], filler: string) =>
    Array.from({ length: width }, (_, place) => {
      const text = texts[place] ?? {};
      if (!isBlank(text)) return text;
      sheet.note(row, `An option lacks a name or a value, so it is given "${filler}"`);
      return { [settings().language]: filler };
    });
  product.options = fill(product.options, 'Option');
  product.variants = product.variants.map((each) => ({
    ...each,
    options: fill(each.options, '–'),
  }));
}
