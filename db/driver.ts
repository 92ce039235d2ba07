import type { BaseSQLiteDatabase } from 'drizzle-orm/sqlite-core';

/** The query builders that SQLite and PostgreSQL have in common. */
export type Database = Pick<
  BaseSQLiteDatabase<'async', unknown>,
  'select' | 'selectDistinct' | 'insert' | 'update' | 'delete'
>;

export interface Driver {
  /** Reads what has been committed. */
  reader: Database;
  transaction<T>(work: (tx: Database) => Promise<T>): Promise<T>;
  /** Changes nothing. Like `migrate`, it throws if the database is newer than the code. */
  countDueMigrations(): Promise<number>;
  migrate(): Promise<void>;
  close(): Promise<void>;
}
