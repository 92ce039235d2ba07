import { Refusal } from '../refusal';
import type { FieldName } from './fields';

const TOTALS = ['AmountAuth', 'AmountCap', 'AmountCred'] as const;
const MONEY: FieldName[] = ['Amount', 'Currency', 'TransID', 'RefNr', 'PayID'];
const NOTES: FieldName[] = ['ChDesc', 'OrderDesc'];
const MOVED = ['XID', 'AmazonStatus', 'OrderID', 'AmazonRefId', ...TOTALS] as const;

interface Layout {
  call: string;
  columns: FieldName[];
  /** All of them or none. */
  optional: FieldName[];
  /** What the result appends after Status and Code. */
  appended: readonly (typeof MOVED)[number][];
}

const LAYOUTS = new Map<string, Layout>([
  ['AUTHORIZE', { call: 'ATH', columns: [...MONEY, 'Capture'], optional: NOTES, appended: MOVED }],
  [
    'CAPTURE',
    { call: 'capture.aspx', columns: [...MONEY, 'XID'], optional: NOTES, appended: MOVED },
  ],
  ['CREDIT', { call: 'credit.aspx', columns: [...MONEY, 'XID'], optional: NOTES, appended: MOVED }],
  [
    'COR',
    {
      call: 'COR',
      columns: ['PayID'],
      optional: [],
      appended: ['AmazonStatus', 'OrderID', ...TOTALS],
    },
  ],
  [
    'REVERSE',
    { call: 'reverse.aspx', columns: ['PayID'], optional: ['Reason'], appended: ['OrderID'] },
  ],
  [
    'RAN',
    { call: 'RAN', columns: ['PayID', 'XID'], optional: ['Reason'], appended: MOVED.slice(1) },
  ],
]);

export interface BatchRecord {
  line: string;
  layout: Layout;
  entries: [string, string][];
}

/** Reads a T file, or refuses the whole of it. A record's own fields are checked when it is run. */
export function readBatchFile(merchantId: string, name: string, content: string) {
  const date = dateInName(merchantId, name);
  if (/^(\xef\xbb\xbf|\xff\xfe)|[\u0100-\uffff]/.test(content)) {
    refuse('The file must be in ISO-8859-1, with no byte order mark.');
  }
  const [head = '', ...lines] = content.replace(/\r?\n$/, '').split(/\r?\n/);
  const foot = lines.pop() ?? '';

  // Which version adds RefNr and Code is not published. 2.x is for master accounts.
  const start = `HEAD,${merchantId},${date},`;
  const extended = head === `${start}1.1`;
  if (!extended && head !== `${start}1.0`) refuse(`Line 1 must be ${start}1.0 or ${start}1.1.`);
  if (!foot.startsWith('FOOT,')) refuse('The last line must be the FOOT.');

  const records = lines.map((line, index) => readRecord(line, index + 2, extended));
  const total = records.reduce((sum, record) => sum + amountOf(record), 0);
  const expected = `FOOT,${records.length},${total}`;
  if (foot !== expected) refuse(`The FOOT does not match the records, which give ${expected}.`);
  return { head, records, foot, extended };
}

function dateInName(merchantId: string, name: string): string {
  const [, date = '', id, counter] = /^T(\d{8})(.+)(\d{3})\.dat$/.exec(name) ?? [];
  const day = date.replace(/(....)(..)/, '$1-$2-');
  const isDay = !Number.isNaN(Date.parse(day)) && new Date(day).toISOString().startsWith(day);
  if (isDay && id === merchantId && counter !== '000') return date;
  return refuse(`The file's name must be T<YYYYMMDD>${merchantId}<001 to 999>.dat.`);
}

function readRecord(line: string, number: number, extended: boolean): BatchRecord {
  const [type, action = '', ...values] = line.split(',');
  const layout = LAYOUTS.get(action);
  if (type !== 'AmazonAPA' || !layout) {
    refuse(
      `Line ${number} must begin with AmazonAPA and one of ${[...LAYOUTS.keys()].join(', ')}.`,
    );
  }
  const columns = layout.columns.filter((column) => extended || column !== 'RefNr');
  const all = [...columns, ...layout.optional];
  if (values.length !== columns.length && values.length !== all.length) {
    refuse(`Line ${number} must have ${columns.join(', ')} after ${action}, and no stray comma.`);
  }
  if (columns[0] === 'Amount' && !/^\d{1,10}$/.test(values[0] ?? '')) {
    refuse(`The Amount in line ${number} must be in whole minor units.`);
  }
  return { line, layout, entries: values.map((value, index) => [all[index] ?? '', value]) };
}

function amountOf({ entries }: BatchRecord): number {
  return Number(entries.find(([name]) => name === 'Amount')?.[1] ?? 0);
}

function refuse(message: string): never {
  throw new Refusal('InvalidParameterValue', message);
}
