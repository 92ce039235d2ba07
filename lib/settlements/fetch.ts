import { waysInUse } from '@/lib/amazon-keys';
import { loader } from '@/lib/payments/loader';
import { settings } from '@/lib/settings';
import { matchSettlements } from './match';

export interface Fetched {
  /** How many settlements are new. */
  added: number;
  /** What could not be fetched or read. The next fetch tries it again. */
  problems: string[];
}

/** How a way to pay gets Amazon's settlement reports: `reports` in its folder's `reports.ts`. */
export interface Reports {
  /** Keeps the reports that are new at Amazon, and notes the transfers. */
  fetchAll(fetched: Fetched): Promise<void>;
  /** Amazon's sandbox settles nothing by itself. A later fetch finds the report. */
  requestDayBefore(day: string): Promise<void>;
}

const load = loader<{ reports: Reports }>((id) => import(`./${id}/reports.ts`));

export function canFetch(): boolean {
  return fetchingWay() !== undefined;
}

export async function loadReports(): Promise<Reports | undefined> {
  const way = fetchingWay();
  return way && (await load(way.id)).reports;
}

/** Fetches what can be fetched, and matches what is unmatched. */
export async function fetchSettlements(): Promise<Fetched> {
  const fetched: Fetched = { added: 0, problems: [] };
  await (await loadReports())?.fetchAll(fetched);
  await matchSettlements();
  return fetched;
}

/** A report lists the account's payments, whichever way they were made. */
function fetchingWay() {
  return waysInUse(settings()).find(({ payouts }) => payouts === 'fetch');
}
