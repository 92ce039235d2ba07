import { payJetOutcome } from './replies';

// The gateway's batch files: a T file goes in by hand, and a P file with the same records comes out.

const VERSION = '1.1';
const MOST_A_DAY = 999;

interface Money {
  Amount: number;
  Currency: string;
  TransID: string;
  RefNr: string;
}

export type PayJetBatchAction = { PayID: string } & (
  | ({ action: 'AUTHORIZE'; Capture: 'AUTO' | 'MANUAL' } & Money)
  | ({ action: 'CAPTURE' | 'CREDIT'; XID: string } & Money)
  | { action: 'RAN'; XID: string }
  | { action: 'COR' | 'REVERSE' }
);

export interface PayJetBatchRecord {
  text: string;
  amount: number;
}

export interface PayJetBatch<Item extends PayJetBatchRecord = PayJetBatchRecord> {
  head: string;
  records: Item[];
}

/** `day` is YYYYMMDD, and `counter` counts that day's files from 1. */
export function namePayJetBatch(merchantId: string, day: string, counter: number) {
  if (counter > MOST_A_DAY) throw new Error(`Pay-Jet takes ${MOST_A_DAY} batch files a day`);
  const name = `T${day}${merchantId}${String(counter).padStart(3, '0')}.dat`;
  return { name, head: join(['HEAD', merchantId, day, VERSION]) };
}

/** It leaves the optional texts out, since the format has no way to quote a comma. */
export function payJetBatchRecord(call: PayJetBatchAction): PayJetBatchRecord {
  const money = 'Amount' in call ? [call.Amount, call.Currency, call.TransID, call.RefNr] : [];
  const last = 'XID' in call ? [call.XID] : 'Capture' in call ? [call.Capture] : [];
  const text = join(['AmazonAPA', call.action, ...money, call.PayID, ...last]);
  return { text, amount: 'Amount' in call ? call.Amount : 0 };
}

export function writePayJetBatch({ head, records }: PayJetBatch): string {
  return [head, ...records.map(({ text }) => text), footOf(records), ''].join('\r\n');
}

export type PayJetBatchResult = NonNullable<ReturnType<typeof readAnswer>>;

/** Pairs each record of a file with its result. Unless every one has just one, it says why not. */
export function readPayJetBatchResult<Item extends PayJetBatchRecord>(
  { head, records }: PayJetBatch<Item>,
  content: string,
): { ok: true; results: (PayJetBatchResult & { record: Item })[] } | { ok: false; why: string } {
  const refuse = (why: string) => ({ ok: false as const, why });
  const lines = content.split(/[\r\n]+/).map(cellsOf);
  const [first, ...rest] = lines.filter((cells) => cells.some(Boolean));
  const last = rest.pop();

  if (!first || !startsWith(first, head.split(',').slice(0, 2))) {
    return refuse('it does not begin with this merchant’s HEAD line');
  }
  if (!last || !startsWith(last, ['FOOT'])) return refuse('it is cut short: it has no FOOT line');
  if (!startsWith(last, footOf(records).split(',')) || rest.length !== records.length) {
    return refuse(
      `it is cut short or another file’s: it must have ${footOf(records)} and as many records`,
    );
  }

  const open = new Map(records.map((record) => [record.text.toLowerCase(), record]));
  const results = [];
  for (const [index, cells] of rest.entries()) {
    const length = RECORD_LENGTHS[cells[1]?.toUpperCase() ?? ''] ?? 0;
    const key = cells.slice(0, length).join().toLowerCase();
    const record = open.get(key);
    if (!record) return refuse(`record ${index + 1} is not one that the shop wrote`);
    open.delete(key);
    const answer = readAnswer(cells.slice(length), record.amount > 0);
    if (!answer) return refuse(`record ${index + 1} has no status, or its XID is garbled`);
    results.push({ ...answer, record });
  }
  return { ok: true, results };
}

const RECORD_LENGTHS: Partial<Record<string, number>> = {
  AUTHORIZE: 8,
  CAPTURE: 8,
  CREDIT: 8,
  RAN: 4,
  COR: 3,
  REVERSE: 3,
};

/** Which versions have a Code is not documented, so it is known by its form. */
function readAnswer([status = '', ...rest]: string[], hasXid: boolean) {
  const code = /^\d[\dA-Z]{7}$/i.test(rest[0] ?? '') ? rest.shift() : undefined;
  const [xid, amazonStatus] = hasXid ? rest : [];
  if (!/^[A-Z_]+$/i.test(status) || (xid && !/^[\da-z]{32}$/i.test(xid))) return null;
  const outcome = payJetOutcome(status, code);
  return { outcome, xid: xid || null, amazonStatus: amazonStatus || null };
}

function footOf(records: PayJetBatchRecord[]): string {
  return join(['FOOT', records.length, records.reduce((sum, { amount }) => sum + amount, 0)]);
}

function join(fields: (string | number)[]): string {
  const unfit = fields.find((field) => !/^[!-+\--~]+$/.test(String(field)));
  if (unfit !== undefined) throw new Error(`A batch file cannot hold ${JSON.stringify(unfit)}`);
  return fields.join();
}

function cellsOf(line: string): string[] {
  return line.split(',').map((cell) => cell.trim());
}

function startsWith(cells: string[], wanted: string[]): boolean {
  return wanted.every((cell, index) => cell.toLowerCase() === cells[index]?.toLowerCase());
}
