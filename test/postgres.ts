import pg from 'pg';
import { randomId } from '@/lib/ids';

/** A new, empty database on the server of `TEST_DATABASE_URL`. Null if that is not set. */
export async function createPostgresDatabase() {
  const server = process.env.TEST_DATABASE_URL;
  if (!server) return null;

  const name = `test_${randomId(12)}`;
  await query(server, `create database ${name}`);
  const url = new URL(server);
  url.pathname = name;
  return { url: url.href, drop: () => query(server, `drop database ${name} with (force)`) };
}

export async function query(url: string, statement: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}
