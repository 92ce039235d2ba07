import { AsyncLocalStorage } from 'node:async_hooks';
import { settings } from '@/lib/settings';
import { singleton } from '@/lib/singleton';
import type { Database, Driver } from './driver';
import { openPostgres } from './postgres';
import { openSqlite } from './sqlite';
import { shopFile } from './sqlite-file';

interface Scope {
  tx: Database | null;
  beforeCommit: (() => Promise<void>)[];
  afterCommit: (() => void)[];
}

const scopes = singleton('transactions', () => new AsyncLocalStorage<Scope>());

export function driver(): Driver {
  return singleton('database', () => {
    const { databaseUrl, dataDir } = settings();
    return databaseUrl ? openPostgres(databaseUrl) : openSqlite(shopFile(dataDir));
  });
}

/** For reading: inside a transaction it sees that transaction's writes. */
export function db(): Database {
  return scopes.getStore()?.tx ?? driver().reader;
}

/** For writing: all of the work lands or none of it. Inside another transaction, it joins that. */
export async function transaction<T>(work: (tx: Database) => PromiseLike<T>): Promise<T> {
  const outer = scopes.getStore()?.tx;
  if (outer) return work(outer);

  const scope: Scope = { tx: null, beforeCommit: [], afterCommit: [] };
  const result = await driver().transaction(async (tx) => {
    scope.tx = tx;
    try {
      return await scopes.run(scope, async () => {
        const result = await work(tx);
        for (const lastWork of scope.beforeCommit) await lastWork();
        return result;
      });
    } finally {
      scope.tx = null;
    }
  });
  for (const callback of scope.afterCommit) callback();
  return result;
}

/** A transaction that is also rolled back when its work ends in an expected failure. */
export async function attempt<T extends { ok: boolean }>(work: () => Promise<T>): Promise<T> {
  let result: T | undefined;
  const rollback = new Error('The work failed as expected');
  try {
    return await transaction(async () => {
      result = await work();
      if (!result.ok) throw rollback;
      return result;
    });
  } catch (error) {
    // Inside another transaction nothing has been rolled back yet, so the error must travel on.
    if (error === rollback && result && !scopes.getStore()?.tx) return result;
    throw error;
  }
}

/** Leaves work to the end of the outermost transaction, for a row that all of them may want. */
export function beforeCommit(work: () => Promise<void>): void {
  const scope = scopes.getStore();
  if (!scope?.tx) throw new Error('There is no transaction to add this work to');
  scope.beforeCommit.push(work);
}

/** Runs the callback once the transaction under way has landed, or now if there is none. */
export function afterCommit(callback: () => void): void {
  const scope = scopes.getStore();
  if (scope?.tx) scope.afterCommit.push(callback);
  else callback();
}

/** Guards a network call: one made in a transaction would hold up every other writer. */
export function assertOutsideTransaction(): void {
  if (scopes.getStore()?.tx) throw new Error('A network call was made inside a transaction');
}
