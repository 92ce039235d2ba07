import { createHash } from 'node:crypto';
import { transaction } from '@/db/connection';
import { inBatches } from '@/db/rows';
import type { RowKind } from '@/db/schema/settlements';
import {
  deleteSettlement,
  findByAmazonId,
  findSettlement,
  insertSettlement,
  updateSettlement,
  type Account,
} from '@/db/settlements/periods';
import { insertRow } from '@/db/settlements/rows';
import { now } from '@/lib/clock';
import { giveWay } from '@/lib/jobs/background';
import { sum } from '@/lib/money';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { readSettlementFile, type Report } from './read-file';
import type { ReportRow } from './read-row';

export interface Saved extends Account {
  id: string;
  amazonId: string;
  isNew: boolean;
}

/** Keeps a file's settlements in the present environment. `reportId` says that Amazon sent it. */
export async function saveFile(
  bytes: Buffer,
  reportId?: string,
): Promise<Result<{ saved: Saved[] }>> {
  const file = readSettlementFile(bytes);
  if (!file.ok) return file;
  const { environment, account } = settings();
  const seller = file.sellerId.toUpperCase();
  if (!reportId && seller && seller !== account.merchantId().toUpperCase()) {
    const message = `This report is for the seller ${seller.slice(0, 40)}, and the shop is ${account.merchantId()}.`;
    return fail('invalid', 'other-seller', message);
  }

  const plans = [];
  for (const report of file.reports) {
    const { amazonId, currency } = report;
    const names = { id: digestOf(report), environment, currency, amazonId };
    const kept = await findByAmazonId(names, amazonId);
    // Amazon's own copy takes the place of an upload. Nothing else is overwritten unasked.
    if (kept && kept.id !== names.id && (!reportId || kept.reportId)) return conflict(amazonId);
    plans.push({ report, names, kept });
  }

  const saved = [];
  for (const { report, names, kept } of plans) {
    const { id, amazonId } = names;
    const { startsAt, endsAt, rows } = report;
    if (kept?.id === id) {
      if (reportId) await updateSettlement(id, { reportId, startsAt, endsAt });
      saved.push({ ...names, isNew: false });
      continue;
    }
    await saveRows(id, rows);
    const isNew = await transaction(async () => {
      if (kept) await deleteSettlement(kept.id);
      return insertSettlement({
        ...names,
        ...sumsOf(rows),
        reportId,
        startsAt,
        endsAt,
        savedAt: now(),
      });
    });
    if (!isNew && !(await findSettlement(id))) return conflict(amazonId);
    saved.push({ ...names, isNew });
  }
  return { ok: true, saved };
}

function conflict(amazonId: string) {
  const message = `Settlement ${amazonId} is already here, with other rows. Remove that one first if this file is the right one.`;
  return fail('conflict', 'settlement-differs', message);
}

/** Leaves out what a spreadsheet may change: the order of the rows, their times and their words. */
function digestOf({ amazonId, currency, rows }: Report): string {
  const lines = [settings().environment, currency, amazonId, ...rows.map(essenceOf).sort()];
  return createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 20);
}

function essenceOf({ kind, transactionId, permissionId, gross, fee, net }: ReportRow): string {
  return [kind, transactionId, permissionId, gross, fee, net].join();
}

async function saveRows(settlementId: string, rows: ReportRow[]): Promise<void> {
  const placed = rows
    .map((row) => ({ row, essence: essenceOf(row) }))
    .sort((a, b) => (a.essence < b.essence ? -1 : 1))
    .map(({ row }, position) => ({ ...row, settlementId, position }))
    .sort((a, b) => a.postedAt.getTime() - b.postedAt.getTime());
  for (const batch of inBatches(placed)) {
    await transaction(async () => {
      for (const row of batch)
        await insertRow({ ...row, match: isAboutPayment(row) ? 'unmatched' : null });
    });
    await giveWay();
  }
}

function isAboutPayment({ kind, transactionId, permissionId }: ReportRow): boolean {
  if (kind === 'fee' || kind === 'other') return Boolean(transactionId ?? permissionId);
  return kind !== 'transfer' && kind !== 'carryover';
}

function sumsOf(rows: ReportRow[]) {
  const total = (field: 'gross' | 'net', ...kinds: RowKind[]) =>
    sum(rows, (row) => (kinds.includes(row.kind) ? row[field] : 0));
  return {
    rowCount: rows.length,
    gross: total('gross', 'capture'),
    fees: sum(rows, ({ fee }) => fee),
    refunds: total('gross', 'refund'),
    chargebacks: total('gross', 'chargeback', 'chargeback-won'),
    carriedOver: total('net', 'carryover'),
    net: sum(rows, ({ net }) => net) - total('net', 'transfer'),
    earlierTransfer: total('net', 'transfer'),
  };
}
