import { setImmediate as nextRound } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';

/**
 * Runs transactions on one connection, a turn at a time. Those of one round of the event loop are
 * savepoints under a single commit, so they share its wait for the disk. None is reported as done
 * before that commit has landed.
 */
export class Turns {
  private queue: Promise<unknown> = Promise.resolve();
  private commit: Promise<void> | null = null;

  constructor(private readonly connection: Sqlite.Database) {}

  async take<T>(work: () => Promise<T>): Promise<T> {
    let commit: Promise<void> | undefined;
    try {
      return await this.inTurn(() => {
        commit = this.commit ??= this.begin();
        return this.inSavepoint(work);
      });
    } finally {
      // Even a turn that failed waits: it may have failed over a row that the reader cannot see yet.
      await commit;
    }
  }

  async idle(): Promise<void> {
    await this.queue;
    await this.commit?.catch(() => {});
  }

  private inTurn<T>(step: () => T | Promise<T>): Promise<T> {
    const result = this.queue.then(step);
    this.queue = result.catch(() => {});
    return result;
  }

  private begin(): Promise<void> {
    this.run('BEGIN IMMEDIATE');
    return nextRound().then(() => this.inTurn(() => this.end()));
  }

  private end(): void {
    this.commit = null;
    try {
      this.run('COMMIT');
    } finally {
      if (this.connection.inTransaction) this.run('ROLLBACK');
    }
  }

  private async inSavepoint<T>(work: () => Promise<T>): Promise<T> {
    // On a full disk SQLite rolls back by itself. The round is lost then, and its commit fails.
    if (!this.connection.inTransaction) throw new Error('SQLite has rolled the transaction back');
    this.run('SAVEPOINT turn');
    try {
      return await work();
    } catch (error) {
      if (this.connection.inTransaction) this.run('ROLLBACK TO turn');
      throw error;
    } finally {
      if (this.connection.inTransaction) this.run('RELEASE turn');
    }
  }

  private run(sql: string): void {
    this.connection.prepare(sql).run();
  }
}
