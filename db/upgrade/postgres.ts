import type pg from 'pg';
import { dueOnPostgres } from './history';

/** Runs the migrations that are due, all or none. After a failure, end the client's connection. */
export async function migratePostgres(client: pg.Client, folder?: string): Promise<void> {
  await client.query('begin');
  // Processes that start together take turns.
  await client.query("select pg_advisory_xact_lock(hashtext('migrations'))");
  await client.query(`create schema if not exists drizzle;
    create table if not exists drizzle.__drizzle_migrations
    (id serial primary key, hash text not null, created_at bigint)`);

  for (const { statements, hash, when } of await dueOnPostgres(client, folder)) {
    for (const statement of statements) await client.query(statement);
    await client.query(
      'insert into drizzle.__drizzle_migrations (hash, created_at) values ($1, $2)',
      [hash, when],
    );
  }
  await client.query('commit');
}
