import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { openAlone, shopFile } from '@/db/sqlite-file';
import { DAY } from '@/lib/clock';

/** The milliseconds until the clock next shows this time of day, in UTC. */
export function timeUntil(timeOfDay: string, from = new Date()): number {
  const today = Date.parse(`${from.toISOString().slice(0, 10)}T${timeOfDay}Z`) - from.getTime();
  return today > 0 ? today : today + DAY;
}

/** Deletes the databases of a stopped shop and its sandbox. The generated passwords stay. */
export function wipeDemo(dataDir: string): void {
  const shop = openAlone(shopFile(dataDir));
  const real = shop.prepare("select 1 from permissions where environment != 'local'").get();
  shop.close();
  if (real)
    throw new Error(`${dataDir} has orders that were placed at Amazon. Unset DEMO_RESET_AT.`);

  for (const file of [shopFile(dataDir), join(dataDir, 'sandbox.db')]) {
    for (const suffix of ['-wal', '-shm', '']) rmSync(file + suffix, { force: true });
  }
}
