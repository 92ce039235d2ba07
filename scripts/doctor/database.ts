import { existsSync } from 'node:fs';
import { driver } from '@/db/connection';
import { shopFile } from '@/db/sqlite-file';
import { errorMessage } from '@/lib/log';
import type { Settings } from '@/lib/settings';
import { failure, warning, type Finding } from './finding';
import { checkReach } from './reach';

const SUBJECT = 'Database';

/** The doctor only reads: it neither makes a database nor migrates one. */
export async function checkDatabase({ databaseUrl, dataDir }: Settings): Promise<Finding[]> {
  if (!databaseUrl && !existsSync(shopFile(dataDir))) return [];
  try {
    const database = driver();
    return await checkContents().finally(() => database.close());
  } catch (error) {
    // A refusal by every address of a host has no message of its own.
    const text = errorMessage(error) || 'Its server cannot be reached.';
    return [failure(SUBJECT, text, 'The shop cannot start until this is mended.')];
  }
}

async function checkContents(): Promise<Finding[]> {
  const due = await driver().countDueMigrations();
  if (due === 0) return checkReach();
  const text = `Migrations that are due: ${due}. Its orders were not looked at.`;
  return [warning(SUBJECT, text, 'Start the shop, which runs them. See docs/upgrading.md.')];
}
