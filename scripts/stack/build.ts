import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = '.next/source-hash';
const folders = ['app', 'components', 'db', 'lib', 'messages'];

export function isBuildCurrent(): boolean {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hashSources();
}

/** Builds the shop, and records which sources the build was made from. */
export function build(args: string[] = []): void {
  const hash = hashSources();
  const { status } = spawnSync(
    process.execPath,
    ['node_modules/next/dist/bin/next', 'build', ...args],
    { env: { ...process.env, NODE_ENV: 'production' }, stdio: 'inherit' },
  );
  if (status !== 0) throw new Error('The build failed, for the reason above.');
  writeFileSync(STAMP, hash);
}

// By content, since a checkout or a copy changes every file's date.
function hashSources(): string {
  const atRoot = readdirSync('.').filter((name) => /\.(ts|m?js|json)$/.test(name));
  const inFolders = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...atRoot, ...inFolders].sort()) {
    if (/next-env\.d\.ts$|\.test\.tsx?$/.test(path) || !statSync(path).isFile()) continue;
    hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}
