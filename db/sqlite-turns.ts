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
    const { result, commit } = await this.inTurn(async () => {
      const commit = (this.commit ??= this.begin());
      return { result: await this.inSavepoint(work), commit };
    });
    await commit;
    return result;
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
    const commit = nextRound().then(() => this.inTurn(() => this.end()));
    // If every turn has failed, nobody is left to hear that the commit did too.
    commit.catch(() => {});
    return commit;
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
