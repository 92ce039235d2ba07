import pg from 'pg';
import { SECOND } from '@/lib/clock';
import { log } from '@/lib/log';

const CONNECT_LIMIT = 10 * SECOND;
const QUERY_LIMIT = 20 * SECOND;
const ROLLBACK_LIMIT = 2 * SECOND;

/** The connections that serve the shop. None is waited for without end, or kept once it fails. */
export function openPool(address: string) {
  const { options, queryLimit } = readAddress(address);
  const pool = new pg.Pool({ ...options, query_timeout: queryLimit });
  // Unheard, a connection that the server drops would end the process.
  pool.on('error', (err) => log.warn({ err }, 'Lost an idle database connection'));
  pool.on('connect', (client) => client.on('error', () => {}));

  // The server keeps to the limit too, or it would hold the locks of a connection that is gone.
  // Set here and not on connecting, which a pooler such as PgBouncer would refuse.
  const begin = `begin;
    set local statement_timeout = ${queryLimit};
    set local idle_in_transaction_session_timeout = ${queryLimit}`;

  // Drizzle's own never gives the connection back if `begin` fails, and keeps a silent one.
  async function inTransaction<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await pool.connect();
    try {
      await client.query(begin);
      const result = await work(client);
      await client.query('commit');
      client.release();
      return result;
    } catch (error) {
      client.release(!(await rollsBack(client)));
      throw error;
    }
  }
  return { pool, inTransaction };
}

/** A connection of its own, with no limit on a query: a migration or a copy may take long. */
export async function connectForLongWork(address: string): Promise<pg.Client> {
  const client = new pg.Client(readAddress(address).options);
  client.on('error', () => {});
  await client.connect();
  return client;
}

function rollsBack(client: pg.PoolClient): Promise<boolean> {
  const query = { text: 'rollback', query_timeout: ROLLBACK_LIMIT };
  return client.query(query).then(
    () => true,
    () => false,
  );
}

function readAddress(address: string) {
  const url = new URL(address);
  const queryLimit = Math.ceil(Number(url.searchParams.get('query_timeout'))) || QUERY_LIMIT;
  url.searchParams.delete('query_timeout');
  const options = {
    connectionString: url.href,
    connectionTimeoutMillis: Math.min(CONNECT_LIMIT, queryLimit),
    keepAlive: true,
    keepAliveInitialDelayMillis: CONNECT_LIMIT,
  };
  return { options, queryLimit };
}
