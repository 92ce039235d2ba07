import { CsvError, parse } from 'csv-parse/sync';
import { fail, type Result } from '@/lib/result';
import { toSearchText } from '@/lib/search-text';
import { decodeFile, type Encoding } from './decode';
import { unguardCell } from './formulas';

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export interface Sheet {
  encoding: Encoding;
  /** The cells of the lines above the header row. */
  preamble: string[][];
  headings: string[];
  rows: Row[];
}

interface Options {
  /** Headings to know the header row by, in any spelling. The first few serve as examples. */
  headings: readonly string[];
  maxRows: number;
  encoding?: Encoding;
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN = { lines: 50, characters: 64 * 1024 };

/** What a heading is compared by, so that `Option1 Name` is `option1_name`. */
export function headingKey(heading: string): string {
  return toSearchText(heading).replaceAll(' ', '');
}

/** Reads a table as people save it: any usual encoding or delimiter, a title above, blank rows. */
export function readCsv(bytes: Buffer, options: Options): Result<Sheet> {
  const decoded = decodeFile(bytes, options.encoding);
  if (!decoded.ok) return decoded;
  // Old programs end a file with Ctrl-Z, and joined files have byte-order marks inside.
  const text = decoded.text.replace(/\r+\n?/g, toLineFeeds).replace(/\ufeff|\cZ/g, '');
  if (text.trim() === '') return fail('invalid', 'empty-file', 'The file is empty.');

  const header = findHeader(text, new Set(options.headings.map(headingKey)));
  if (!header) {
    const examples = options.headings.slice(0, 3).join(', ');
    const message = `The file has no header row. It needs one that names columns such as ${examples}.`;
    return fail('invalid', 'no-header', message);
  }

  const read = readRows(text, header, options.maxRows);
  if (!read.ok) return read;
  const [first, ...rest] = read.rows;
  const headings = first?.cells ?? [];
  const rows = rest.filter(({ cells }) => cells.some((cell, index) => cell !== headings[index]));

  const overflowing = findOverflow(rows, headings.length);
  if (overflowing) {
    const message = `Row ${overflowing.number} has more cells than the header. Put quotation marks around a value that contains ${JSON.stringify(header.delimiter)}.`;
    return fail('invalid', 'too-many-cells', message);
  }
  const preamble = text
    .split('\n', header.linesAbove)
    .map((line) => line.split(header.delimiter).map((cell) => cleanCell(cell.replaceAll('"', ''))));
  return { ok: true, encoding: decoded.encoding, preamble, headings, rows };
}

function toLineFeeds(ending: string): string {
  return ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length);
}

interface Header {
  delimiter: string;
  linesAbove: number;
  offset: number;
}

/** The line and the delimiter that give the most known headings. */
function findHeader(text: string, known: Set<string>): Header | null {
  const lines = text.slice(0, HEADER_WITHIN.characters).split('\n', HEADER_WITHIN.lines);
  let best: Header | null = null;
  let mostKnown = 0;
  let offset = 0;
  for (const [linesAbove, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const count = line.split(delimiter).filter((cell) => known.has(headingKey(cell))).length;
      if (count <= mostKnown) continue;
      best = { delimiter, linesAbove, offset };
      mostKnown = count;
    }
    offset += line.length + 1;
  }
  return best;
}

function readRows(text: string, header: Header, maxRows: number): Result<{ rows: Row[] }> {
  const rows: Row[] = [];
  const tooMany = new RangeError();
  let number = header.linesAbove;
  try {
    parse(text.slice(header.offset), {
      delimiter: header.delimiter,
      record_delimiter: '\n',
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      on_record(record, { records, empty_lines }) {
        number = header.linesAbove + records + empty_lines;
        const cells = record.map(cleanCell);
        if (cells.some(Boolean)) rows.push({ number, cells });
        // Rows of empty cells are let off the limit, but not without end.
        if (rows.length > maxRows + 1 || records > maxRows * 2 + 1) throw tooMany;
        return null;
      },
    });
    return { ok: true, rows };
  } catch (error) {
    if (error === tooMany) {
      const message = `The file has more than ${maxRows.toLocaleString('en')} rows. Split it up.`;
      return fail('too-large', 'too-many-rows', message);
    }
    if (!(error instanceof CsvError)) throw error;
    const message = `A quotation mark after row ${number} is never closed. The file may be cut short.`;
    return fail('invalid', 'unclosed-quote', message);
  }
}

function cleanCell(cell: string): string {
  return cell && unguardCell(cell.replaceAll('\u200b', '').trim()).normalize('NFC');
}

/** A stray delimiter shifts a row's cells. One at the end of every row is only a habit. */
function findOverflow(rows: Row[], width: number): Row | undefined {
  const isHabit = rows.every(({ cells }) => cells.length > width);
  return rows.find(
    ({ cells }) => cells.length > width && (!isHabit || cells.slice(width).some(Boolean)),
  );
}
