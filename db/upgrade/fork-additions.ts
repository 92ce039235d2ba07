import type Sqlite from 'better-sqlite3';
import type { Snapshot } from './folders';

// To change a column on SQLite, a migration copies the columns that it knows into a new table and
// drops the old one. What a fork has added to that table would go with it.

const COPYING = /(INSERT INTO `__new_(\w+)`\()(.+?\) SELECT )/;

interface Column {
  name: string;
  type: string;
  notnull: number;
  dflt_value: string | null;
  reference: string | null;
}

/** Runs a migration of the project's, and keeps the columns, indexes and triggers that it does not know. */
export function runKeepingAdditions(
  database: Sqlite.Database,
  statements: string[],
  known: Snapshot,
): void {
  const added = Object.entries(known.tables).map(([table, { columns, indexes }]) => ({
    table,
    columns: columnsOf(database, table).filter(({ name }) => !(name in columns)),
    attached: attachedTo(database, table).filter(({ name }) => !(name in indexes)),
  }));

  for (const statement of statements) {
    const table = COPYING.exec(statement)?.[2];
    const columns = added.find((each) => each.table === table)?.columns ?? [];
    for (const column of columns)
      database.exec(`alter table __new_${table} add ${definition(column)}`);
    const names = columns.map(({ name }) => `${quote(name)}, `).join('');
    database.exec(
      statement.replace(
        COPYING,
        (_, insert: string, __, select: string) => insert + names + select + names,
      ),
    );
  }

  for (const { table, columns, attached } of added) {
    const left = [...columnsOf(database, table), ...attachedTo(database, table)];
    const isGone = ({ name }: { name: string }) => !left.some((each) => each.name === name);
    const lost = columns.find(isGone);
    if (lost) throw new Error(`A migration would drop your column ${table}.${lost.name}.`);
    if (left.length > 0) for (const { sql } of attached.filter(isGone)) database.exec(sql);
  }
}

function columnsOf(database: Sqlite.Database, table: string): Column[] {
  const select = `select c.*, (
      select format('references "%w" %s on delete %s on update %s',
        "table", iif("to" is null, '', format('("%w")', "to")), on_delete, on_update)
      from pragma_foreign_key_list(:table) where "from" = c.name
    ) as reference from pragma_table_info(:table) c`;
  return database.prepare<{ table: string }, Column>(select).all({ table });
}

/** Its indexes and triggers. */
function attachedTo(database: Sqlite.Database, table: string) {
  return database
    .prepare<[string], { name: string; sql: string }>(
      "select name, sql from sqlite_master where tbl_name = ? and type != 'table' and sql is not null",
    )
    .all(table);
}

function definition({ name, type, notnull, dflt_value: fallback, reference }: Column): string {
  const parts = [
    quote(name),
    type,
    notnull && 'not null',
    fallback && `default (${fallback})`,
    reference,
  ];
  return parts.filter(Boolean).join(' ');
}

function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
