import { runCommand } from './command';
import { copyToPostgres } from '@/db/copy-to-postgres';
import { shopFile } from '@/db/sqlite-file';
import { readSettings } from '@/lib/settings';

await runCommand(async (args) => {
  const { dataDir, databaseUrl } = readSettings(process.env);
  const [url = databaseUrl, extra] = args;
  if (!url || extra || !/^postgres(ql)?:\/\//.test(url)) {
    throw new Error('Usage: npm run db:copy -- postgres://…   (or set DATABASE_URL)');
  }
  const counts = await copyToPostgres(shopFile(dataDir), url);
  for (const [table, rows] of Object.entries(counts)) console.log(`${table.padEnd(24)}${rows}`);
  console.log('\nCopied. Start the shop with DATABASE_URL set to the new database.');
});
