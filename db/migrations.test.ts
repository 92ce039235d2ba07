import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { migratedSqliteShape, recordedPostgresShape, recordedTables } from '@/test/schema-shape';

const kit = createRequire(import.meta.url)('drizzle-kit/api');

async function loadSchema(DATABASE_URL) {
  vi.resetModules();
  vi.stubEnv('DATABASE_URL', DATABASE_URL);
  onTestFinished(() => vi.unstubAllEnvs());
  const schema = {};
  for (const file of readdirSync('db/schema').filter((name) => name.endsWith('.ts'))) {
    Object.assign(schema, await import(/* @vite-ignore */ `${import.meta.dirname}/schema/${file}`));
  }
  return schema;
}

test.each([
  ['sqlite', '', (schema) => kit.generateSQLiteDrizzleJson(schema, '', 'snake_case')],
  ['postgres', 'postgres://unused', (s) => kit.generateDrizzleJson(s, '', undefined, 'snake_case')],
])('the %s migrations are in step: else run db:generate', async (dialect, url, record) => {
  const { tables } = await record(await loadSchema(url));
  expect(recordedTables(dialect)).toEqual(JSON.parse(JSON.stringify(tables)));
});

test('the two sets of migrations make the same columns, keys, indexes and references', async () => {
  const shape = await migratedSqliteShape();
  expect(shape).toContain('operations (permission_id) unique, partial');
  expect(recordedPostgresShape()).toEqual(shape);
});
