import { expect, onTestFinished, test } from 'vitest';
import { run } from '../command';
import { changeSettings } from '../database';
import { createPostgresDatabase, query } from '../postgres';
import { migratedSqliteShape, postgresShape } from '../schema-shape';
import { unpackRelease } from './release-data';

test('db:copy takes the release’s SQLite file into today’s schema', async () => {
  changeSettings({ DATABASE_URL: '' });
  const { answers } = await unpackRelease(process.env);
  const target = await createPostgresDatabase();
  onTestFinished(target.drop);

  await run('copy-to-postgres', target.url);
  expect(await postgresShape(target.url)).toEqual(await migratedSqliteShape());
  const orders = answers.filter(({ asker, reply }) => asker === 'merchant' && reply.shipments);
  const copied = await query(target.url, 'select number from orders');
  expect(copied.map(({ number }) => number).sort()).toEqual(
    orders.map(({ reply }) => reply.number).sort(),
  );
});
