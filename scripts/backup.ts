import { runCommand } from './command';
import { join, resolve } from 'node:path';
import { timeStamp, writeBackup } from '@/db/backup';
import { shopFile } from '@/db/sqlite-file';
import { readSettings } from '@/lib/settings';

await runCommand(async ([name, extra]) => {
  const { dataDir, databaseUrl } = readSettings(process.env);
  if (extra || name?.startsWith('-')) throw new Error('Usage: npm run backup -- [file]');
  if (databaseUrl) throw new Error('On PostgreSQL, use pg_dump. See docs/backups.md.');

  // npm runs a script in the project's root, and says where it was called from.
  const backup = name
    ? resolve(process.env.INIT_CWD ?? '', name)
    : join(dataDir, 'backups', `shop-${timeStamp()}.db`);
  writeBackup(shopFile(dataDir), backup);
  console.log(backup);
});
