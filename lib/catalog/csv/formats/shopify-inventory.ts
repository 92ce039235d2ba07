import { headingKey } from '@/lib/csv/read';
import { sum } from '@/lib/money';
import { readStock } from '../../editing/typed-values';
import { optionFields } from '../columns';
import type { ProductSheet } from '../product-sheet';
import { choiceIn, skuIn } from '../read-skus';
import { cellOf, groupRows, withCells, type Row } from '../rows';
import type { Format } from './format';
import { withOwnHandles } from './shopify-handles';
import { simple } from './simple';

const counts = {
  available: ['Available (not editable)', 'Available'],
  on_hand: ['On hand (current)', 'On hand'],
  on_hand_new: ['On hand (new)'],
};
const countKeys = Object.values(counts).flat().map(headingKey);

/** Shopify's inventory export: a row for each variant and location, or a column for each location. */
export const shopifyInventory: Format = {
  source: 'shopify-inventory',
  recognises: (hasAny) =>
    !hasAny('price', ...simple.headings.stock) &&
    (hasAny('Available (not editable)', 'On hand (current)', 'On hand (new)') ||
      (hasAny('Handle') && hasAny('COO', 'Available', 'On hand'))),
  headings: {
    ...Object.fromEntries(
      ['handle', 'title', 'sku', ...optionFields].map((name) => [name, [name]]),
    ),
    ...counts,
    location: ['Location'],
  },
  fieldOf(heading, all) {
    const keys = all.map(headingKey);
    const place = all.indexOf(heading);
    const isLocation = place > keys.indexOf('coo') && !keys.some((key) => countKeys.includes(key));
    return heading && isLocation ? `location_${place}` : undefined;
  },
  translate(sheet, rows, { skuOwners }) {
    const handles = new Set(skuOwners.values());
    const variants = groupRows(withOwnHandles(sheet, rows), (row) =>
      [cellOf(row, 'handle'), choiceIn(sheet, row), skuIn(sheet, row)].join('\n'),
    );
    return [...variants.values()].flatMap((locations) => {
      const [row] = locations;
      const found = locations.flatMap((each) => countsIn(sheet, each));
      if (found.length === 0) {
        sheet.note(row, 'Not stocked at any location, so its stock stays as it is');
        return [];
      }
      if (found.length > 1) sheet.note(row, 'The stock of several locations is added up');
      const given = cellOf(row, 'handle');
      const handle = handles.has(given) ? given : (skuOwners.get(skuIn(sheet, row)) ?? given);
      return withCells(row, { handle, stock: String(sum(found, (count) => count)) });
    });
  },
};

/** Our stock is what can still be sold, which Shopify calls available. */
function countsIn(sheet: ProductSheet, row: Row): number[] {
  const count = (field: string) =>
    /^not stocked$/i.test(cellOf(row, field))
      ? undefined
      : sheet.value([row], field, (typed) => readStock(typed, sheet.decimalMark));
  const locations = Object.keys(row.cells).filter((field) => field.startsWith('location_'));
  if (locations.length > 0) return locations.flatMap((field) => count(field) ?? []);

  const [available, onHand, recounted] = Object.keys(counts).map(count);
  const held = available === undefined || onHand === undefined ? 0 : onHand - available;
  if (held > 0) sheet.note(row, 'Units that are on hand but not available are left out', `${held}`);
  const stock = recounted === undefined ? (available ?? onHand) : recounted - held;
  return stock === undefined ? [] : [stock];
}
