import { DAY } from '../clock';
import { PENDING_TIME } from '../payments/simulations';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { settlementFile } from './file';
import { listPostings } from './postings';
import { listSettlements, newSettlementId, postingsIn } from './settle';

export const SETTLEMENT = '_GET_FLAT_FILE_OFFAMAZONPAYMENTS_SETTLEMENT_DATA_';
export const SANDBOX_SETTLEMENT = '_GET_FLAT_FILE_OFFAMAZONPAYMENTS_SANDBOX_SETTLEMENT_DATA_';
const KEPT_FOR = 90 * DAY;

export interface Report {
  id: string;
  type: string;
  startsAt: number;
  endsAt: number;
  createdAt: number;
  /** When it is, or will be, done. */
  readyAt: number;
  /** Null for a period without data. */
  documentId: string | null;
}

const requested = new Table<Report>('requested_reports');

/** Those that Amazon still keeps, newest first. */
export function listReports(sandbox: Sandbox): Report[] {
  const automatic = listSettlements(sandbox).map(({ id, startsAt, endsAt }) => ({
    ...idsOf(id),
    type: SETTLEMENT,
    startsAt,
    endsAt,
    createdAt: endsAt,
    readyAt: endsAt,
  }));
  return [...automatic, ...requested.latest(sandbox, -1)]
    .filter(({ createdAt }) => createdAt > sandbox.clock.now() - KEPT_FOR)
    .sort((a, b) => b.createdAt - a.createdAt);
}

export function requestReport(sandbox: Sandbox, startsAt: number, endsAt: number): Report {
  const createdAt = sandbox.clock.now();
  const period = { startsAt, endsAt, createdAt };
  const { id, documentId } = idsOf(newSettlementId());
  return requested.save(sandbox, {
    ...period,
    id,
    type: SANDBOX_SETTLEMENT,
    readyAt: createdAt + PENDING_TIME,
    documentId: postingsFor(sandbox, period).length > 0 ? documentId : null,
  });
}

export function statusOf({ clock }: Sandbox, { readyAt, documentId }: Report) {
  if (clock.now() < readyAt) return 'IN_PROGRESS';
  return documentId ? 'COMPLETED' : 'CANCELLED';
}

export function findByDocument(sandbox: Sandbox, documentId: string): Report | undefined {
  return listReports(sandbox).find(
    (report) => report.documentId === documentId && statusOf(sandbox, report) === 'COMPLETED',
  );
}

export function reportFile(sandbox: Sandbox, report: Report): Response {
  const id = `8${report.id.slice(1)}`;
  const postings =
    report.type === SETTLEMENT ? postingsIn(sandbox, id) : postingsFor(sandbox, report);
  return settlementFile(sandbox, { ...report, id }, postings);
}

/** A settlement, its report and its document differ in the first digit of their ids. */
function idsOf(settlementId: string) {
  return { id: `7${settlementId.slice(1)}`, documentId: `6${settlementId.slice(1)}` };
}

function postingsFor(sandbox: Sandbox, period: Pick<Report, 'startsAt' | 'endsAt' | 'createdAt'>) {
  const { startsAt, endsAt, createdAt } = period;
  return listPostings(sandbox).filter(({ at }) => at >= startsAt && at < endsAt && at <= createdAt);
}
