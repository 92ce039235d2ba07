import { openBooks } from '@/lib/orders/open-books';
import { fromCaller, runCommand } from './command';
import { swapInBackup } from '@/db/backup';
import { driver } from '@/db/connection';
import { insertRestore, listStrays } from '@/db/restores';
import { shopFile } from '@/db/sqlite-file';
import { drain } from '@/lib/jobs/background';
import { catchUpAfterRestore } from '@/lib/restore/catch-up';
import { describeStray } from '@/lib/restore/strays';
import { readSandboxClock } from '@/lib/sandbox-clock';
import { readSettings } from '@/lib/settings';
import { withSandbox } from './stack/borrow-sandbox';

const USAGE = `Usage, with the shop stopped:
  npm run restore -- <file>        Puts an SQLite backup in place, and catches up with Amazon
  npm run restore -- --catch-up    Catches up only: after pg_restore, or to try again`;

await runCommand(async ([name, extra]) => {
  if (!name || extra || (name.startsWith('-') && name !== '--catch-up')) throw new Error(USAGE);
  if (name !== '--catch-up') putInPlace(fromCaller(name));

  await withSandbox(async () => {
    try {
      await driver().migrate();
      await openBooks();
      await readSandboxClock();
      await insertRestore();
      const caughtUp = await catchUpAfterRestore();
      console.log(`Orders read from Amazon: ${caughtUp?.ordersRead ?? 0}`);
      await printStrays();
    } finally {
      await drain();
      await driver().close();
    }
  });
});

function putInPlace(backup: string): void {
  const { dataDir, databaseUrl } = readSettings(process.env);
  if (databaseUrl) throw new Error('On PostgreSQL, use pg_restore. See docs/backups.md.');
  const replaced = swapInBackup(backup, shopFile(dataDir));
  console.log(`Restored ${backup}`);
  if (replaced) console.log(`The database that it replaces is now ${replaced}`);
}

async function printStrays(): Promise<void> {
  const strays = (await listStrays()).map(describeStray);
  console.log(`Payments found that have no order: ${strays.length}`);
  for (const { title, text } of strays) console.log(`  ${title}. ${text}`);
  console.log(
    '\nAmazon has no call that lists payments, so there can be more. Compare with Seller Central.' +
      '\nThe dashboard has this list, and the orders whose money has moved since the backup.',
  );
}
