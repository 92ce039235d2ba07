import Sqlite from 'better-sqlite3';

/** The statements that make this SQLite file again. */
export function dump(file: string): string[] {
  const database = new Sqlite(file, { readonly: true });
  const list = (sql: string) => database.prepare<[], string>(sql).pluck().all();

  const schema = list("select sql || ';' from sqlite_master where name not glob 'sqlite_*'");
  // SQLite's counters come last, in place of those that the inserts have set.
  const tables = list(
    "select name from sqlite_master where type = 'table' order by name = 'sqlite_sequence', name",
  );
  const rows = tables.flatMap((table) => {
    const values = list(`select 'quote("' || name || '")' from pragma_table_info('${table}')`);
    const inserts = list(
      `select 'insert into ${table} values (' || ${values.join("|| ',' ||")} || ');'
       from ${table} order by rowid`,
    );
    return table === 'sqlite_sequence' ? [`delete from ${table};`, ...inserts] : inserts;
  });
  database.close();
  return [...schema, ...rows];
}

export function select(file: string, sql: string) {
  const database = new Sqlite(file, { readonly: true });
  const rows = database.prepare(sql).all();
  database.close();
  return rows;
}

export function edit(file: string, sql: string): void {
  new Sqlite(file).exec(sql).close();
}
