import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ownersOf, readRegistry } from '@/bin/ways.js';
import { waysToDrop } from '@/bin/without/take-out.js';
import { ways } from '@/lib/payments/ways';
import { output, run } from './support/run';
import type { Workshop } from './support/workshop';

/** They stand for Amazon, or for what an earlier release has stored. */
const WHOLE = /^(sandbox|packages\/sandbox|test\/upgrade|db\/migrations)\//;

/** A copy without any one way to pay has no trace of it, and passes its tests. */
export async function prove(workshop: Workshop): Promise<void> {
  for (const { id } of readRegistry('.').filter(({ stays }) => !stays)) {
    const copy = workshop.writeCopy('--without', id);
    const gone = waysToDrop('.', [id]).map((way) => way.id);
    assert.deepEqual(tracesIn(copy, gone), [], `traces of ${id}`);
    // It fails if the lockfile and package.json disagree.
    run(copy, 'npm', 'ci', '--dry-run', '--ignore-scripts', '--silent');
    run(copy, 'npm', 'test');
  }
}

/** The files that lie in the ways' folders, or name one of those or one of their settings. */
function tracesIn(copy: string, ids: string[]): string[] {
  const settings = ways
    .filter(({ id }) => ids.includes(id))
    .flatMap((way) => Object.keys(way.settings));
  const folder = new RegExp(
    `\\b(app|components|lib|scripts|test|e2e|docs|examples)/(\\S*/)?\\(?(${ids.join('|')})\\)?/`,
  );

  const listed = output(
    copy,
    'find',
    '.',
    '-name',
    'node_modules',
    '-prune',
    '-o',
    '-type',
    'f',
    '-print',
  );
  return listed
    .trim()
    .split('\n')
    .map((path) => path.slice('./'.length))
    .filter((path) => {
      if (ownersOf(path, ids).length > 0) return true;
      if (WHOLE.test(path)) return false;
      const text = readFileSync(join(copy, path), 'utf8');
      return folder.test(text) || settings.some((name) => text.includes(name));
    });
}
