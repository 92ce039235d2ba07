import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';

const schema = ['CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, json TEXT NOT NULL)'];

/** Declares tables or indexes. Call it at the top level of a module, before a store opens. */
export function defineSchema(statements: string): void {
  schema.push(statements);
}

/** The sandbox's SQLite file. Everything is synchronous, so no call ever sees half of another. */
export class Store {
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();
  private readonly runInTransaction: (work: () => unknown) => unknown;

  constructor(file: string) {
    mkdirSync(path.dirname(file), { recursive: true });
    // The file holds keys, so only its owner may read it.
    writeFileSync(file, '', { flag: 'a', mode: 0o600 });
    this.database = new Database(file);
    this.database.pragma('journal_mode = WAL');
    this.database.pragma('synchronous = NORMAL');
    this.runInTransaction = this.database.transaction((work: () => unknown) => work());
    this.transaction(() => this.database.exec(schema.join(';\n')));
  }

  /** A statement, prepared once and then reused. */
  sql<Row = unknown>(text: string): Database.Statement<unknown[], Row> {
    let statement = this.statements.get(text);
    if (!statement) this.statements.set(text, (statement = this.database.prepare(text)));
    // SQLite cannot tell the compiler what a query returns; the caller names the row type.
    return statement as Database.Statement<unknown[], Row>;
  }

  /** Runs synchronous work as a whole or, if it throws, not at all. Transactions may nest. */
  transaction<Result>(work: () => Result): Result {
    // The shared wrapper hands back whatever `work` returned.
    return this.runInTransaction(work) as Result;
  }

  /** A named value, made on first use and kept from then on. */
  remember<Value>(name: string, make: () => Value): Value {
    const row = this.sql<{ json: string }>('SELECT json FROM settings WHERE name = ?').get(name);
    // What is stored under this name is what `make` once gave.
    return row ? (JSON.parse(row.json) as Value) : this.set(name, make());
  }

  set<Value>(name: string, value: Value): Value {
    this.sql('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(name, JSON.stringify(value));
    return value;
  }

  close(): void {
    this.database.close();
  }
}
