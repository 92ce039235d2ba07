import { inLanguage, type Localized } from '@/lib/localized';
import { languages } from '@/lib/regions';
import type { DecimalMark, Reading } from '../editing/typed-values';
import { columnFor, columnOf } from './columns';
import type { Source } from './formats/format';
import type { Note } from './notes';
import { cellOf, has, type Row } from './rows';

export interface Problem {
  row: number;
  /** As the file heads it. */
  column: string;
  message: string;
}

/** Reads a file's cells, and collects the problems that block it and the notes that do not. */
export class ProductSheet {
  readonly problems: Problem[] = [];
  /** By their message. */
  readonly notes = new Map<string, Note[]>();
  private readonly said = new Set<string>();

  constructor(
    readonly source: Source,
    /** The file's heading for each of our columns. */
    private readonly headings: Map<string, string>,
    readonly decimalMark?: DecimalMark,
  ) {}

  /**
   * What another shop exported was valid there, so what does not fit here is adjusted, with a note.
   * In a file that someone typed, the same cell is more likely a slip, and is a problem.
   */
  get isForeign(): boolean {
    return this.source !== 'simple';
  }

  /** The one value that these rows give for a column, or '' if they leave it blank. */
  cell(rows: Row[], field: string): string {
    const column = columnOf(field);
    const [first, ...others] = rows.filter(({ cells }) => cells[column]);
    const differing = others.find(({ cells }) => cells[column] !== first?.cells[column]);
    const isVital = this.isForeign
      ? column.startsWith('title')
      : !['vendor', 'tags'].includes(column);
    if (differing && !isVital) {
      this.note(differing, `The rows differ in ${this.headingOf(column)}, so the first counts`);
    } else if (differing) {
      this.report(differing, column, `Row ${first?.number} gives this product another value.`);
    }
    return first?.cells[column] ?? '';
  }

  /** Undefined if the cell is blank or cannot be read. A price is never done without. */
  value<Value>(rows: Row[], column: string, read: (typed: string) => Reading<Value>) {
    const typed = this.cell(rows, column);
    const row = rows.find((each) => cellOf(each, column));
    if (!row) return undefined;
    const reading = read(typed);
    if (reading.ok) return reading.value;

    if (reading.code === 'ambiguous-amount') {
      this.report(row, column, `${reading.message} Or choose the decimal mark.`);
    } else if (this.isForeign && !column.startsWith('price')) {
      this.note(row, `${this.headingOf(column)} cannot be read, so it is left out`, typed);
    } else this.report(row, column, reading.message);
    return undefined;
  }

  /** A field in every language that the file gives, over the translations that it had. */
  text(rows: Row[], field: string, saved: Localized = {}): Localized {
    const given = languages.filter((code) => rows.some((row) => has(row, columnFor(field, code))));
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
    const column = this.headingOf(field);
    if (this.isNews(row, column)) this.problems.push({ row: row.number, column, message });
  }

  note(row: Row, message: string, detail = ''): void {
    const product = cellOf(row, 'handle') || cellOf(row, 'title') || cellOf(row, 'sku');
    if (!this.isNews(row, message, detail)) return;
    const notes = this.notes.get(message) ?? [];
    notes.push({ row: row.number, product: product.slice(0, 255), detail: detail.slice(0, 255) });
    this.notes.set(message, notes);
  }

  headingOf(field: string): string {
    const columns = [columnOf(field), ...languages.map((language) => columnFor(field, language))];
    return columns.map((column) => this.headings.get(column)).find(Boolean) ?? field;
  }

  private isNews(row: Row, ...subject: string[]): boolean {
    const key = [row.number, ...subject].join('\n');
    if (this.said.has(key)) return false;
    this.said.add(key);
    return true;
  }
}
