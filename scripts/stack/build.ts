import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

type Environment = Record<string, string | undefined>;

/** Turns a build, and any process started with these, to the store and catalogue in test/store/. */
export const TEST_STORE = { BUILD_FOR_TESTS: 'true', TSX_TSCONFIG_PATH: 'test/tsconfig.json' };

const folders = ['app', 'components', 'db', 'lib', 'messages'];

/** As in next.config.js. */
export function buildFolder(env: Environment): string {
  return env.BUILD_FOR_TESTS ? '.next-test' : '.next';
}

export function buildIfStale(env: Environment = process.env): void {
  const stamp = stampFile(env);
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hashSources(env)) build([], env);
}

/** Builds the shop, and records which sources the build was made from. */
export function build(args: string[] = [], env: Environment = process.env): void {
  const hash = hashSources(env);
  const { status } = spawnSync(
    process.execPath,
    ['node_modules/next/dist/bin/next', 'build', ...args],
    {
      env: { ...process.env, ...env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
      stdio: 'inherit',
    },
  );
  if (status !== 0) throw new Error('The build failed, for the reason above.');
  writeFileSync(stampFile(env), hash);
}

function stampFile(env: Environment): string {
  return join(buildFolder(env), 'source-hash');
}

// By content, since a checkout or a copy changes every file's date.
function hashSources(env: Environment): string {
  const atRoot = readdirSync('.').filter((name) => /\.(ts|m?js|json)$/.test(name));
  const inFolders = [...folders, ...(env.BUILD_FOR_TESTS ? ['test/store'] : [])].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...atRoot, ...inFolders].sort()) {
    if (/next-env\.d\.ts$|\.test\.tsx?$/.test(path) || !statSync(path).isFile()) continue;
    hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}
