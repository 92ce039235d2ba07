import { expect, test } from 'vitest';
import { settings } from '@/lib/settings';
import { useDatabase } from '@/test/database';
import { migratedSqliteShape, postgresShape } from '@/test/schema-shape';

useDatabase();

test('a migrated PostgreSQL has the very schema of a migrated SQLite', async () => {
  expect(await postgresShape(settings().databaseUrl)).toEqual(await migratedSqliteShape());
});
