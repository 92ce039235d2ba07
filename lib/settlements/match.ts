import { transaction } from '@/db/connection';
import { readLedger } from '@/db/settlements/ledger';
import { listAccounts, type Account } from '@/db/settlements/periods';
import { listUnmatched, lockMatching, saveMatch, undoMatch } from '@/db/settlements/rows';
import { giveWay } from '@/lib/jobs/background';
import { Matcher } from './matcher';

/** Tries every unmatched row, old ones too: the ledger may have heard of them since. */
export async function matchSettlements(): Promise<void> {
  for (const account of await listAccounts()) await matchAccount(account);
}

export async function matchAccount(account: Account): Promise<void> {
  // All ids first, so that no row takes by its amount what another names.
  for (const by of ['byId', 'byAmount'] as const) {
    for (let last: number | undefined = 0; last !== undefined; await giveWay()) {
      const afterId: number = last;
      last = await transaction(() => matchBatch(account, by, afterId));
    }
  }
}

async function matchBatch(account: Account, by: 'byId' | 'byAmount', afterId: number) {
  await lockMatching(account);
  const rows = await listUnmatched(account, afterId);
  const objectIds = rows.flatMap((row) => row.transactionId ?? []);
  const permissionIds = by === 'byId' ? [] : rows.flatMap((row) => row.permissionId ?? []);
  const matcher = new Matcher(await readLedger(account, objectIds, permissionIds));

  for (const row of rows) {
    const found = matcher[by](row);
    if (!found) continue;
    const { displaces, ...match } = found;
    if (displaces) await undoMatch(displaces);
    await saveMatch(match);
  }
  return rows.at(-1)?.id;
}
