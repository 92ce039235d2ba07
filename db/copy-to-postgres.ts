import type Sqlite from 'better-sqlite3';
import pg from 'pg';
import { openPostgres } from './postgres';
import { connectForLongWork } from './postgres-connections';
import { lookupText } from './rows';
import { openSqlite } from './sqlite';
import { openAlone } from './sqlite-file';
import { assertNotNewer } from './upgrade/history';

// Both dialects store the same values under the same names, so rows cross as they are.

const quote = pg.escapeIdentifier;
const BATCH = { values: 20_000, bytes: 8 * 1024 * 1024 };

/** Copies every table of a stopped shop in one transaction, and gives each table's row count. */
export async function copyToPostgres(file: string, url: string): Promise<Record<string, number>> {
  assertNotNewer(file);
  openAlone(file).close();
  const target = await connectForLongWork(url);
  try {
    await assertEmpty(target);
    for (const driver of [openSqlite(file), openPostgres(url)]) {
      await driver.migrate().finally(() => driver.close());
    }
    const source = openAlone(file);
    return await copyTables(source, target).finally(() => source.close());
  } finally {
    await target.end();
  }
}

async function assertEmpty(target: pg.Client): Promise<void> {
  const tables = await target.query<{ name: string }>(
    'select tablename as name from pg_tables where schemaname = current_schema()',
  );
  for (const { name } of tables.rows) {
    const { rowCount } = await target.query(`select from ${quote(name)} limit 1`);
    if (rowCount) throw new Error(`The target is not empty: its table ${name} has rows.`);
  }
}

/** The target must have had the same migrations as the source. */
export async function copyTables(source: Sqlite.Database, target: pg.Client) {
  const tables = source
    .prepare<[], { name: string }>(
      `select name from sqlite_master
       where type = 'table' and name not glob 'sqlite_*' and name != '__drizzle_migrations'`,
    )
    .all();
  const counts: Record<string, number> = {};

  await target.query('begin');
  // With the references checked at the end, the order of the tables does not matter.
  await alterReferences(target, 'deferrable initially deferred');
  for (const { name } of tables) counts[name] = await copyRows(source, target, name);
  await target.query('set constraints all immediate');
  await alterReferences(target, 'not deferrable');
  await copySequences(source, target);
  await target.query('commit');
  await target.query('analyze');
  return counts;
}

async function alterReferences(target: pg.Client, mode: string): Promise<void> {
  const { rows } = await target.query<{ owner: string; name: string }>(
    `select conrelid::regclass as owner, conname as name from pg_constraint
     where contype = 'f' and connamespace = current_schema()::regnamespace`,
  );
  for (const { owner, name } of rows) {
    await target.query(`alter table ${owner} alter constraint ${quote(name)} ${mode}`);
  }
}

async function copyRows(source: Sqlite.Database, target: pg.Client, table: string) {
  const select = source.prepare<[], unknown[]>(`select * from ${quote(table)}`).raw();
  const columns = select.columns().map(({ name }) => quote(name));
  let count = 0;

  for (const batch of batchesOf(select.iterate())) {
    let place = 0;
    const tuples = batch.map((row) => `(${row.map(() => `$${++place}`).join()})`);
    // PostgreSQL's text cannot hold a NUL.
    const values = batch.flat().map((v) => (typeof v === 'string' ? lookupText(v) : v));
    const insert = `insert into ${quote(table)} (${columns.join()}) values ${tuples.join()}`;
    await target.query(insert, values);
    count += batch.length;
  }
  return count;
}

/** Bounded by size as well, since a row can hold a whole download. */
function* batchesOf(rows: Iterable<unknown[]>): Generator<unknown[][]> {
  let batch: unknown[][] = [];
  let bytes = 0;
  for (const row of rows) {
    batch.push(row);
    for (const value of row) {
      if (typeof value === 'string' || value instanceof Buffer) bytes += value.length;
    }
    if (batch.length * row.length < BATCH.values && bytes < BATCH.bytes) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** From SQLite's own counters, so that not even the id of a deleted row is given out again. */
async function copySequences(source: Sqlite.Database, target: pg.Client): Promise<void> {
  const counters = source.prepare<[], { name: string; key: string; seq: number }>(
    `select s.name, c.name as key, seq from sqlite_sequence s, pragma_table_info(s.name) c
     where c.pk and seq > 0`,
  );
  for (const { name, key, seq } of counters.all()) {
    await target.query('select setval(pg_get_serial_sequence($1, $2), $3)', [
      quote(name),
      key,
      seq,
    ]);
  }
}
