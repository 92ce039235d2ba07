import { existsSync } from 'node:fs';
import { countOutOfReach, listOrderNumbers } from '@/db/order-lists';
import { shopFile } from '@/db/sqlite-file';
import { settingsOf } from '@/lib/amazon';
import type { Settings } from '@/lib/settings';
import { warning, type Finding } from './finding';

const SUBJECT = 'Out of reach';
const MOST_NAMED = 20;

/** The doctor only reads: it neither makes a database nor migrates one. */
export function hasDatabase({ databaseUrl, dataDir }: Settings): boolean {
  return Boolean(databaseUrl) || existsSync(shopFile(dataDir));
}

export async function checkReach(): Promise<Finding[]> {
  try {
    return await Promise.all((await countOutOfReach()).map(describe));
  } catch {
    return [warning(SUBJECT, 'The orders could not be read.', 'Start the shop, which says why.')];
  }
}

async function describe(group: Awaited<ReturnType<typeof countOutOfReach>>[number]) {
  const { orders, subscriptions, ...venue } = group;
  const numbers = await listOrderNumbers({ venue }, MOST_NAMED);
  const named = `${numbers.join(', ')}${orders > numbers.length ? ' and more' : ''}`;
  return warning(
    SUBJECT,
    `Made with ${settingsOf(venue)}. Orders: ${orders} (${named}). Subscriptions: ${subscriptions}.`,
    'Nothing is shipped, billed or counted for them. To finish them, start with those settings.',
  );
}
