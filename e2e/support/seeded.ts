import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildFolder, TEST_STORE } from '@/scripts/stack/build';
import { temporaryEnvironment } from '@/scripts/stack/environment';
import { prepareDatabase } from '@/scripts/stack/servers';

// The tests' catalogue is loaded once, and each shop begins with a copy.

const SEEDED = join(buildFolder(TEST_STORE), 'seeded.db');

export async function seedDatabase(): Promise<void> {
  const env = await temporaryEnvironment(TEST_STORE);
  await prepareDatabase(env);
  cpSync(join(env.DATA_DIR, 'shop.db'), SEEDED);
  rmSync(env.DATA_DIR, { recursive: true });
}

export async function copySeededDatabase({ DATA_DIR }: NodeJS.ProcessEnv): Promise<void> {
  cpSync(SEEDED, join(DATA_DIR, 'shop.db'));
}
