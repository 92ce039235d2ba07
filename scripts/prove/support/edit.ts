import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Replaces text in a file of a copy. An edit that changes nothing would prove nothing, and fails. */
export function edit(copy: string, file: string, from: string | RegExp, to: string): void {
  const before = readFileSync(join(copy, file), 'utf8');
  const after = before.replace(from, to);
  assert.ok(after !== before, `${file} has no ${String(from)} to change.`);
  writeFileSync(join(copy, file), after);
}
