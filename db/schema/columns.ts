import * as postgres from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';

// The schema is written once, in these few words, and built for whichever database is in use.

const forSqlite = {
  table: sqlite.sqliteTable,
  index: sqlite.index,
  uniqueIndex: sqlite.uniqueIndex,
  primaryKey: sqlite.primaryKey,
  text: () => sqlite.text(),
  integer: () => sqlite.integer(),
  boolean: () => sqlite.integer({ mode: 'boolean' }),
  /** Stored as milliseconds since 1970. */
  time: () => sqlite.integer({ mode: 'timestamp_ms' }),
  json: () => sqlite.text({ mode: 'json' }),
  bytes: () => sqlite.blob({ mode: 'buffer' }),
  /** A primary key that counts up. */
  serial: () => sqlite.integer().primaryKey({ autoIncrement: true }),
};

const forPostgres: Record<keyof typeof forSqlite, unknown> = {
  table: postgres.pgTable,
  index: postgres.index,
  uniqueIndex: postgres.uniqueIndex,
  primaryKey: postgres.primaryKey,
  text: () => postgres.text(),
  integer: () => postgres.bigint({ mode: 'number' }),
  boolean: () => postgres.boolean(),
  time: postgres.customType<{ data: Date; driverData: string | number }>({
    dataType: () => 'bigint',
    toDriver: (date) => date.getTime(),
    fromDriver: (milliseconds) => new Date(Number(milliseconds)),
  }),
  json: postgres.customType<{ data: unknown; driverData: string }>({
    dataType: () => 'text',
    toDriver: (value) => JSON.stringify(value),
    fromDriver: (text): unknown => JSON.parse(text),
  }),
  bytes: postgres.customType<{ data: Buffer }>({ dataType: () => 'bytea' }),
  serial: () => postgres.bigserial({ mode: 'number' }).primaryKey(),
};

// Both sets read and write the same JavaScript values, so SQLite's types stand for either.
export const {
  table,
  index,
  uniqueIndex,
  primaryKey,
  text,
  integer,
  boolean,
  time,
  json,
  bytes,
  serial,
} = process.env.DATABASE_URL ? (forPostgres as typeof forSqlite) : forSqlite;
