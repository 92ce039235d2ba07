import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { openSqlite } from '@/db/sqlite';
import { migratedSnapshot } from '@/scripts/migrations/fork';
import { query } from './postgres';

// A schema as sorted lines that both dialects share: one for each column, key, index and reference.

const storedAs = { bigint: 'integer', bigserial: 'integer', boolean: 'integer', bytea: 'blob' };

function column({ table, name, type, notNull, fallback }) {
  const stored = storedAs[type] ?? type.toLowerCase();
  return `${table}.${name} ${stored}${notNull ? ' not null' : ''} default ${fallback ?? 'none'}`;
}

function index({ table, columns, kind, isPartial }) {
  return `${table} (${columns}) ${kind}${isPartial ? ', partial' : ''}`;
}

function reference({ table, from, target, to, onDelete, onUpdate }) {
  return `${table}.${from} -> ${target}.${to}, delete ${onDelete}, update ${onUpdate}`.toLowerCase();
}

/** Runs SQLite's migrations, and describes what they have made. */
export async function migratedSqliteShape() {
  const file = join(process.env.DATA_DIR!, 'shape.db');
  const driver = openSqlite(file);
  await driver.migrate();
  await driver.close();

  const database = new Sqlite(file);
  const forEachTable = (select, source) =>
    database
      .prepare(
        `select t.name as "table", ${select} from sqlite_master t, ${source}
         where t.type = 'table' and t.name not in ('sqlite_sequence', '__drizzle_migrations')`,
      )
      .all();
  const shape = [
    ...forEachTable(
      'c.name, c.type, c."notnull" as "notNull", c.dflt_value as fallback',
      'pragma_table_info(t.name) c',
    ).map(column),
    ...forEachTable(
      `'key' as kind,
       (select group_concat(name order by pk) from pragma_table_info(t.name) where pk) as columns`,
      '(select 1)',
    ).map(index),
    ...forEachTable(
      `iif(i."unique", 'unique', 'index') as kind, i.partial as isPartial,
       (select group_concat(name order by seqno) from pragma_index_info(i.name)) as columns`,
      "pragma_index_list(t.name) i on i.origin != 'pk'",
    ).map(index),
    ...forEachTable(
      'f."from", f."table" as target, f."to", f.on_delete as onDelete, f.on_update as onUpdate',
      'pragma_foreign_key_list(t.name) f',
    ).map(reference),
  ];
  database.close();
  return shape.sort();
}

export async function postgresShape(url: string) {
  const columns = await query(
    url,
    `select table_name as table, column_name as name, data_type as type,
       is_nullable = 'NO' as "notNull",
       nullif(regexp_replace(column_default, '::text$|^nextval.*', ''), '') as fallback
     from information_schema.columns where table_schema = 'public'`,
  );
  const indexes = await query(
    url,
    `select relname as table, indpred is not null as "isPartial",
       case when indisprimary then 'key' when indisunique then 'unique' else 'index' end as kind,
       (select string_agg(attname, ',' order by array_position(indkey, attnum)) from pg_attribute
        where attrelid = indrelid and attnum = any(indkey)) as columns
     from pg_index join pg_class on oid = indrelid where relnamespace = 'public'::regnamespace`,
  );
  const references = await query(
    url,
    `select source.table_name as table, source.column_name as from, target.table_name as target,
       target.column_name as to, delete_rule as "onDelete", update_rule as "onUpdate"
     from information_schema.referential_constraints
     join information_schema.key_column_usage source using (constraint_name)
     join information_schema.constraint_column_usage target using (constraint_name)`,
  );
  return [...columns.map(column), ...indexes.map(index), ...references.map(reference)].sort();
}

/** Drizzle's record of the tables as the last migration leaves them. */
export function recordedTables(dialect: 'sqlite' | 'postgres') {
  return migratedSnapshot(`db/migrations/${dialect}`).tables;
}

/** What PostgreSQL's migrations make, by that record, for where there is no server. */
export function recordedPostgresShape() {
  const all = Object.values;
  const lines = all(recordedTables('postgres')).flatMap(({ name: table, ...parts }) => {
    const key = all(parts.columns).find(({ primaryKey }) => primaryKey)?.name;
    return [
      ...all(parts.columns).map((each) => column({ table, ...each, fallback: each.default })),
      index({ table, kind: 'key', columns: key ?? all(parts.compositePrimaryKeys)[0].columns }),
      ...all(parts.uniqueConstraints).map((each) => index({ table, kind: 'unique', ...each })),
      ...all(parts.indexes).map(({ columns, isUnique, where }) =>
        index({
          table,
          kind: isUnique ? 'unique' : 'index',
          columns: columns.map(({ expression }) => expression),
          isPartial: where,
        }),
      ),
      ...all(parts.foreignKeys).map(({ columnsFrom: from, columnsTo: to, ...each }) =>
        reference({ table, from, to, target: each.tableTo, ...each }),
      ),
    ];
  });
  return lines.sort();
}
