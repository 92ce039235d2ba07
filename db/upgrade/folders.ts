import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

// A fork keeps its migrations in `fork/`, beside the project's, so that no file is written by both.
// Its journal also lists the project's that came before each of its own. That fixes one order for
// every database of the fork, whenever each migration was written.

export interface JournalEntry {
  idx: number;
  /** When it was written, which is also its name in a database's history. */
  when: number;
  tag: string;
}

/** What is used of Drizzle's record of the schema after a migration. */
export interface Snapshot {
  tables: Record<string, { columns: object; indexes: object }>;
}

export interface Migration {
  when: number;
  hash: string;
  statements: string[];
  /** In a fork, for a migration of the project's: the schema that it expects to find. */
  expects?: () => Snapshot;
}

export function forkFolder(folder: string): string {
  return join(dirname(folder), 'fork', basename(folder));
}

/** The project's migrations and the fork's, in the order in which they run. */
export function readMigrations(folder: string): Migration[] {
  const project = readJournal(folder);
  const fork = readForkJournal(folder);
  const since = project.filter(({ when }) => !fork.some((entry) => entry.when === when));

  return [...fork, ...since].map((entry) => {
    const place = project.findIndex(({ when }) => when === entry.when);
    const file = join(place < 0 ? forkFolder(folder) : folder, `${entry.tag}.sql`);
    const sql = readFileSync(file, 'utf8');
    const before = fork.length > 0 ? project[place - 1] : undefined;
    return {
      when: entry.when,
      hash: createHash('sha256').update(sql).digest('hex'),
      statements: sql.split('--> statement-breakpoint'),
      expects: before && (() => readSnapshot(folder, before)),
    };
  });
}

export function readJournal(folder: string): JournalEntry[] {
  return readJson<{ entries: JournalEntry[] }>(journalFile(folder)).entries;
}

export function readForkJournal(folder: string): JournalEntry[] {
  return existsSync(journalFile(forkFolder(folder))) ? readJournal(forkFolder(folder)) : [];
}

export function readSnapshot(folder: string, entry: JournalEntry): Snapshot {
  return readJson(snapshotFile(folder, entry));
}

export function journalFile(folder: string): string {
  return join(folder, 'meta/_journal.json');
}

export function snapshotFile(folder: string, { idx }: JournalEntry): string {
  return join(folder, `meta/${String(idx).padStart(4, '0')}_snapshot.json`);
}

function readJson<Content>(file: string): Content {
  const text = readFileSync(file, 'utf8');
  try {
    // Drizzle wrote it.
    return JSON.parse(text) as Content;
  } catch (cause) {
    throw new Error(`${file} is not JSON. After a merge, see docs/later-release.md.`, { cause });
  }
}
