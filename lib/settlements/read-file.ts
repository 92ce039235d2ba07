import { headingKey, readCsv, type Sheet } from '@/lib/csv/read';
import type { Currency } from '@/lib/regions';
import { fail, type Result } from '@/lib/result';
import { limits } from './limits';
import { dateOrderOf, readMoment } from './read-cells';
import { COLUMNS, readRow, REQUIRED_COLUMNS, type Column, type ReportRow } from './read-row';

const LINES_ABOVE = 50;

/** One settlement, as a file tells it. */
export interface Report {
  amazonId: string;
  currency: Currency;
  startsAt: Date;
  endsAt: Date;
  rows: ReportRow[];
}

/** Reads all of a settlement file or none of it. A period in which nothing moved gives no report. */
export function readSettlementFile(bytes: Buffer): Result<{ sellerId: string; reports: Report[] }> {
  const sheet = readSheet(bytes);
  if (!sheet.ok) return sheet;
  const keys = sheet.headings.map(headingKey);
  const places = new Map(COLUMNS.map((column) => [column, keys.indexOf(headingKey(column))]));
  const missing = REQUIRED_COLUMNS.filter((column) => places.get(column) === -1);
  if (missing.length > 0) {
    const message = `This is not a whole settlement report: it has no column ${missing.join(', ')}.`;
    return fail('invalid', 'missing-column', message);
  }
  const cellsOf = (cells: string[]) => (column: Column) => cells[places.get(column) ?? -1] ?? '';

  // One of Amazon's documents has "SettlementEndData".
  const stated = [
    valueOf(sheet, /^settlementstartdate$/),
    valueOf(sheet, /^settlementenddat[ae]$/),
  ];
  const posted = sheet.rows.map(({ cells }) => cellsOf(cells)('TransactionPostedDate'));
  const dateOrder = dateOrderOf([...stated, ...posted]);

  const found = new Map<string, Report>();
  for (const { number, cells } of sheet.rows) {
    const read = readRow(cellsOf(cells), dateOrder);
    if (!read.ok) return { ...read, message: `Row ${number}, ${read.message}` };
    const { amazonId, currency, row } = read;
    const key = `${currency} ${amazonId}`;
    const report = found.get(key) ?? {
      amazonId,
      currency,
      startsAt: row.postedAt,
      endsAt: row.postedAt,
      rows: [],
    };
    found.set(key, report);
    report.rows.push(row);
    if (row.postedAt < report.startsAt) report.startsAt = row.postedAt;
    if (row.postedAt > report.endsAt) report.endsAt = row.postedAt;
  }
  if (found.size > limits.settlementsPerFile) {
    const message = `The file has more than ${limits.settlementsPerFile} different SettlementIds.`;
    return fail('too-large', 'too-many-settlements', message);
  }

  // The lines above the rows can speak for one settlement only.
  const [start, end] = stated.map((text) => readMoment(text, dateOrder));
  const period =
    found.size === 1 && start?.ok && end?.ok ? { startsAt: start.at, endsAt: end.at } : {};
  const reports = [...found.values()].map((report) => ({ ...report, ...period }));
  return { ok: true, sellerId: valueOf(sheet, /^sellerid$/), reports };
}

function readSheet(bytes: Buffer): Result<Sheet> {
  if (hasMoreLines(bytes, limits.rows + LINES_ABOVE)) {
    const message = `The file has more than ${limits.rows.toLocaleString('en')} rows.`;
    return fail('too-large', 'too-many-rows', message);
  }
  const options = { headings: COLUMNS, maxRows: limits.rows };
  const sheet = readCsv(bytes, options);
  if (sheet.ok || sheet.code !== 'ambiguous-encoding') return sheet;
  // Ids, dates and amounts are ASCII, so a letter in a store's name is no reason to ask.
  return readCsv(Buffer.from(bytes.map((byte) => (byte < 0x80 ? byte : 0x3f))), options);
}

/** Counting is far quicker than parsing. */
function hasMoreLines(bytes: Buffer, most: number): boolean {
  let lines = 0;
  for (let at = bytes.indexOf(10); at >= 0 && lines <= most; at = bytes.indexOf(10, at + 1))
    lines++;
  return lines > most;
}

function valueOf({ preamble }: Sheet, name: RegExp): string {
  const lines = preamble.map((cells) => cells.filter(Boolean));
  return lines.find(([first = '']) => name.test(headingKey(first)))?.[1] ?? '';
}
