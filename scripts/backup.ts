import { fromCaller, runCommand } from './command';
import { join } from 'node:path';
import { timeStamp, writeBackup } from '@/db/backup';
import { shopFile } from '@/db/sqlite-file';
import { assertNotNewer } from '@/db/upgrade/history';
import { readSettings } from '@/lib/settings';

await runCommand(async ([name, extra]) => {
  const { dataDir, databaseUrl } = readSettings(process.env);
  if (extra || name?.startsWith('-')) throw new Error('Usage: npm run backup -- [file]');
  if (databaseUrl) throw new Error('On PostgreSQL, use pg_dump. See docs/backups.md.');

  const backup = name ? fromCaller(name) : join(dataDir, 'backups', `shop-${timeStamp()}.db`);
  assertNotNewer(shopFile(dataDir));
  writeBackup(shopFile(dataDir), backup);
  console.log(backup);
});
