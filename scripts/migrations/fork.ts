import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  forkFolder,
  journalFile,
  readForkJournal,
  readJournal,
  readSnapshot,
  snapshotFile,
  type JournalEntry,
  type Snapshot,
} from '@/db/upgrade/folders';

/** The schema as all migrations leave it: the project's latest, with what the fork has changed. */
export function migratedSnapshot(folder: string): Snapshot {
  const [project, fork] = [readJournal(folder), readForkJournal(folder)];
  const latest = readSnapshot(folder, lastOf(project));
  if (fork.length === 0) return latest;

  const shared = project.filter(({ when }) => fork.some((entry) => entry.when === when));
  const base = readSnapshot(folder, lastOf(shared));
  // Merging two snapshots gives a snapshot.
  return merge(base, readSnapshot(forkFolder(folder), lastOf(fork)), latest) as Snapshot;
}

/** Has Drizzle write into the fork's folder, as if the project's migrations so far lay there too. */
export function generateForFork(folder: string, generate: (out: string) => void): void {
  const out = forkFolder(folder);
  const had = readForkJournal(folder);
  const since = readJournal(folder).filter(({ when }) => !had.some((entry) => entry.when === when));
  if (since.length === 0) return generate(out);

  const entries = [...had, ...since].map((entry, idx) => ({ ...entry, idx }));
  const snapshot = {
    ...migratedSnapshot(folder),
    id: crypto.randomUUID(),
    prevId: crypto.randomUUID(),
  };
  const before = had.length > 0 ? readFileSync(journalFile(out)) : null;
  const journal: unknown = JSON.parse(readFileSync(journalFile(folder), 'utf8'));

  mkdirSync(join(out, 'meta'), { recursive: true });
  writeFileSync(snapshotFile(out, lastOf(entries)), JSON.stringify(snapshot));
  writeFileSync(journalFile(out), JSON.stringify(Object.assign({}, journal, { entries }), null, 2));
  try {
    generate(out);
  } finally {
    rmSync(snapshotFile(out, lastOf(entries)));
    // With no new migration, the folder is left as it was.
    if (readJournal(out).length === entries.length) {
      if (before) writeFileSync(journalFile(out), before);
      else rmSync(join(out, 'meta'), { recursive: true });
    }
  }
}

/** Where both have changed one thing, the project's migration runs later and so wins. */
function merge(base: unknown, fork: unknown, project: unknown): unknown {
  if (isDeepStrictEqual(base, project)) return fork;
  if (!isRecord(base) || !isRecord(fork) || !isRecord(project)) return project;
  return Object.fromEntries(
    Object.keys({ ...project, ...fork })
      .map((key) => [key, merge(base[key], fork[key], project[key])])
      .filter(([, value]) => value !== undefined),
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function lastOf(entries: JournalEntry[]): JournalEntry {
  const last = entries.at(-1);
  if (!last) throw new Error("A journal in db/migrations/ lacks the project's first migration.");
  return last;
}
