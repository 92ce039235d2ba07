import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import pg from 'pg';
import { edit } from './edit';
import { output } from './run';

/** A copy in the hands of its owner, who keeps it in git and has a database of each kind. */
export class Fork {
  /** `postgres` is the URL of an empty database, where there is a server. */
  constructor(
    readonly folder: string,
    private readonly postgres?: string,
  ) {
    this.git('init', '--quiet');
    this.git('config', 'user.name', 'Example Forker');
    this.git('config', 'user.email', 'forker@example.com');
  }

  git(...args: string[]): string {
    return output(this.folder, 'git', ...args);
  }

  commit(message: string): void {
    this.git('add', '--all');
    this.git('commit', '--message', message);
  }

  /** Runs the command of an installed release here. */
  command(bin: string, ...args: string[]): string {
    return output(this.folder, process.execPath, bin, ...args);
  }

  script(name: string, ...args: string[]): string {
    return runScript(this.folder, name, args);
  }

  /** A column on a table of the project's, and a table of its own. */
  addToSchema(): void {
    edit(
      this.folder,
      'db/schema/catalog.ts',
      /(table\(\s*'variants',\s*\{)/,
      '$1\n    shelf: text(),',
    );
    writeFileSync(
      join(this.folder, 'db/schema/shelves.ts'),
      "import { table, text } from './columns';\n\nexport const shelves = table('shelves', { id: text().primaryKey() });\n",
    );
    this.script('generate-migrations', '--name', 'shelves');
  }

  migrate(): void {
    this.script('prepare-database');
    if (this.postgres)
      runScript(this.folder, 'prepare-database', [], `DATABASE_URL=${this.postgres}`);
  }

  /** Runs a statement on each database, and gives its rows, which must be the same on both. */
  async query(sql: string, postgres = this.postgres): Promise<unknown[]> {
    const file = new Sqlite(join(this.folder, 'data/shop.db'));
    const rows = file.prepare(sql).all();
    file.close();
    if (!postgres) return rows;

    const client = new pg.Client(postgres);
    await client.connect();
    assert.deepEqual((await client.query(sql).finally(() => client.end())).rows, rows);
    return rows;
  }
}

export function runScript(
  cwd: string,
  name: string,
  args: string[],
  ...settings: string[]
): string {
  return output(
    cwd,
    'env',
    ...settings,
    process.execPath,
    '--import',
    'tsx',
    `scripts/${name}.ts`,
    ...args,
  );
}
