import { DAY, SECOND } from '@/lib/clock';
import type { Settlements } from './recording';
import { exported, minorUnits, type World } from './world';

/** With the eight days of the calm, this outlasts the longest first period, which is Japan's. */
const WAIT = (10 * DAY) / SECOND;

/** Lets Amazon pay out, and has the shop match the reports with its ledger. */
export async function settle(world: World): Promise<Settlements> {
  const [merchant] = world.merchants;
  await world.amazon.advanceClock(WAIT);
  await merchant.reconcile();
  const { problems } = await merchant.fetchSettlements();
  const { unmatched, differing, overdue, differingTransfers } = await merchant.payouts();
  const leftOver = Object.entries({ unmatched, differing, overdue, differingTransfers })
    .filter(([, { total }]) => total > 0)
    .map(([list, { total, items }]) => `${total} ${list}, such as ${JSON.stringify(items[0])}`);

  const gross: Settlements['gross'] = {};
  const rows = await exported(world, 'payouts/export');
  for (const { Order: number, Gross } of rows) {
    if (number) gross[number] = (gross[number] ?? 0) + minorUnits(Gross);
  }
  // The new day has started the worker's own fetch. Caught under way, it would pass for stuck.
  await merchant.reconcile();
  return { rows: rows.length, gross, leftOver: [...problems, ...leftOver] };
}
