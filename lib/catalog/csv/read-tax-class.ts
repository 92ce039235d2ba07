import type { Row } from '@/lib/csv/read';
import { taxClasses } from '@/lib/pricing/store';
import { readYesNo, toSlug, type Reading } from '../editing/typed-values';
import type { ProductSheet } from './product-sheet';

/** WooCommerce's words. A variation's `parent` leaves the class to its product. */
const foreignNames = new Map([
  ['zero-rate', 'none'],
  ['reduced-rate', 'reduced'],
  ['standard-rate', 'standard'],
]);
const foreignStatuses = new Map([
  ['taxable', true],
  ['none', false],
  ['shipping', false],
]);

/** A class by its name, or from the yes or no that other shops give for each variant. */
export function readTaxClass(sheet: ProductSheet, rows: Row[], saved: string): string {
  const answers = rows.flatMap((row) => sheet.value([row], 'taxable', readTaxable) ?? []);
  if (answers.length > 0 && !answers.includes(true)) return 'none';
  const [first] = rows;
  if (first && answers.includes(false)) {
    sheet.remark(first, 'Only some variants are taxable, so all are taxed');
  }

  const naming = rows.filter((row) => sheet.cell([row], 'tax_class') !== 'parent');
  const typed = sheet.cell(naming, 'tax_class');
  if (!typed) return answers.length > 0 && saved === 'none' ? 'standard' : saved;
  const name = toSlug(typed);
  return taxClasses().includes(name) ? name : (foreignNames.get(name) ?? name);
}

function readTaxable(typed: string): Reading<boolean> {
  const value = foreignStatuses.get(typed.toLowerCase());
  return value === undefined ? readYesNo(typed) : { ok: true, value };
}
