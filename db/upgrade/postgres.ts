import type pg from 'pg';
import { dueMigrations } from './history';

/** Runs the migrations that are due, all or none. After a failure, end the client's connection. */
export async function migratePostgres(
  client: pg.ClientBase,
  folder = 'db/migrations/postgres',
): Promise<void> {
  await client.query('begin');
  // Processes that start together take turns.
  await client.query("select pg_advisory_xact_lock(hashtext('migrations'))");
  await client.query(`create schema if not exists drizzle;
    create table if not exists drizzle.__drizzle_migrations
    (id serial primary key, hash text not null, created_at bigint)`);
  const { rows } = await client.query<{ name: string; time: string }>(
    'select current_database() as name, created_at as time from drizzle.__drizzle_migrations',
  );
  const name = `The PostgreSQL database ${rows[0]?.name}`;
  const had = rows.map(({ time }) => Number(time));

  for (const { sql, hash, folderMillis } of dueMigrations(name, had, folder)) {
    for (const statement of sql) await client.query(statement);
    await client.query(
      'insert into drizzle.__drizzle_migrations (hash, created_at) values ($1, $2)',
      [hash, folderMillis],
    );
  }
  await client.query('commit');
}
