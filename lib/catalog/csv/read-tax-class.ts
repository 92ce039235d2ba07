import { taxClasses } from '@/lib/pricing/store';
import { readYesNo, toSlug, type Reading } from '../editing/typed-values';
import type { ProductSheet } from './product-sheet';
import { cellOf, type ProductRows } from './rows';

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
export function readTaxClass(sheet: ProductSheet, rows: ProductRows, saved: string): string {
  const answers = rows.flatMap((row) => sheet.value([row], 'taxable', readTaxable) ?? []);
  if (answers.length > 0 && !answers.includes(true)) return 'none';
  if (answers.includes(false)) {
    sheet.note(rows[0], 'Only some variants are taxable, so all are taxed');
  }
  const unnamed = answers.length > 0 && saved === 'none' ? 'standard' : saved;

  const naming = rows.filter((row) => !['', 'parent'].includes(cellOf(row, 'tax_class')));
  const given = sheet.isForeign ? naming.slice(0, 1) : naming;
  const typed = sheet.cell(given, 'tax_class');
  if (!typed) return unnamed;
  const slug = toSlug(typed);
  const name = taxClasses().includes(slug) ? slug : (foreignNames.get(slug) ?? slug);
  if (!sheet.isForeign) return name;

  if (naming.some((row) => cellOf(row, 'tax_class') !== typed)) {
    sheet.note(rows[0], 'The variants’ tax classes differ, so all get the first', typed);
  }
  if (taxClasses().includes(name)) return name;
  sheet.note(rows[0], 'store.config.ts does not name this tax class, so it is left out', typed);
  return unnamed;
}

function readTaxable(typed: string): Reading<boolean> {
  const value = foreignStatuses.get(typed.toLowerCase());
  return value === undefined ? readYesNo(typed) : { ok: true, value };
}
