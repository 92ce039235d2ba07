import type { Row } from '@/lib/csv/read';
import { inLanguage, type Localized } from '@/lib/localized';
import { languages } from '@/lib/regions';
import { settings } from '@/lib/settings';
import type { DecimalMark, Reading } from '../editing/typed-values';
import { columnFor, type Columns } from './columns';
import { htmlToText } from './html';

export interface Problem {
  row: number;
  /** As the file heads it. */
  column: string;
  message: string;
}

/** Reads a file's cells by our column names, and collects what is wrong with them. */
export class ProductSheet {
  readonly problems: Problem[] = [];
  /** What the merchant should know, and the rows that it is true of. */
  readonly remarks = new Map<string, number[]>();

  constructor(
    private readonly headings: string[],
    private readonly columns: Columns,
    readonly decimalMark?: DecimalMark,
  ) {}

  has(column: string): boolean {
    return this.columns.places.has(column);
  }

  /** The one value that these rows give for a column, or '' if they leave it blank. */
  cell(rows: Row[], column: string): string {
    const place = this.columns.places.get(column);
    if (place === undefined) return '';
    const [first, ...others] = rows.filter(({ cells }) => cells[place]);
    const differing = others.find(({ cells }) => cells[place] !== first?.cells[place]);
    if (differing) {
      this.report(differing, column, `Row ${first?.number} gives this product another value.`);
    }
    return this.toText(column, first?.cells[place] ?? '');
  }

  /** Undefined if the cell is blank or cannot be read. */
  value<Value>(rows: Row[], column: string, read: (typed: string) => Reading<Value>) {
    const typed = this.cell(rows, column);
    if (!typed) return undefined;
    const reading = read(typed);
    if (reading.ok) return reading.value;
    const way = reading.code === 'ambiguous-amount' ? ' Or choose the decimal mark.' : '';
    const row = rows.find((each) => this.cell([each], column));
    if (row) this.report(row, column, reading.message + way);
    return undefined;
  }

  /** A field in every language that the file gives, over the translations that it had. */
  text(rows: Row[], field: string, saved: Localized = {}): Localized {
    const given = languages.filter((language) => this.has(columnFor(field, language)));
    const text = { ...saved };
    for (const language of given) {
      const cell = this.cell(rows, columnFor(field, language));
      // A file in one language may only be repeating the fallback that it was exported with.
      const isFallback = given.length === 1 && cell === inLanguage(saved, language);
      if (cell && !isFallback) text[language] = cell;
    }
    return text;
  }

  /** Keeps the first problem of a cell only, since any others follow from it. */
  report(row: Row, field: string, message: string): void {
    const suffixes = [settings().language, ...languages];
    const candidates = [field, ...suffixes.map((language) => columnFor(field, language))];
    const place = this.columns.places.get(candidates.find((name) => this.has(name)) ?? '');
    const column = this.headings[place ?? -1] ?? field;
    const isKnown = this.problems
      .slice(-this.headings.length)
      .some((problem) => problem.row === row.number && problem.column === column);
    if (!isKnown) this.problems.push({ row: row.number, column, message });
  }

  remark(row: Row, message: string): void {
    const rows = this.remarks.get(message) ?? [];
    rows.push(row.number);
    this.remarks.set(message, rows);
  }

  /** Only a description has lines, and only Shopify's is HTML. */
  private toText(column: string, cell: string): string {
    if (!column.startsWith('description')) return cell.replace(/[\t\n\xa0]+/g, ' ');
    return this.columns.layout === 'shopify' ? htmlToText(cell) : cell;
  }
}
