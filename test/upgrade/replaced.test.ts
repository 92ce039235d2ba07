import { expect, test, vi } from 'vitest';
import { findWhatWasLost } from '@/db/restores';
import { readSqlite } from '@/db/sqlite';
import { useDatabase } from '../database';
import { unpackRelease } from './release-data';

vi.hoisted(() => (process.env.DATABASE_URL = ''));
const { backupFile, orders } = await unpackRelease(process.env);
useDatabase({ env: { DATABASE_URL: '' } });

test('a database of the release that a restore replaces gives its leads, unmigrated', async () => {
  const { lostOrders } = await readSqlite(backupFile, findWhatWasLost);
  expect(lostOrders.find(({ number }) => number === orders['v1 confirmed'])).toMatchObject({
    bill: { total: 6988 },
    permission: { protocol: 'v1', amazonId: expect.stringMatching(/^S01-/) },
  });
});
