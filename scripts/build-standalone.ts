import { runCommand } from './command';
import { cpSync, existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build as bundle } from 'esbuild';
import { ways } from '@/lib/payments/ways';
import { build } from './stack/build';

// Makes a folder that runs with Node alone: `node server.js`. The Docker image is a copy of it.

const OUTPUT = '.next/standalone';
/** What the server reads as it runs, and Next leaves out. */
const ALSO_NEEDED = [
  '.next/static',
  'public',
  'db/migrations',
  // A fork may have deleted these.
  ...['db/demo/downloads'].filter((path) => existsSync(path)),
  'node_modules/@fontsource/fraunces/files/fraunces-latin-400-normal.woff',
];
const COMMANDS = [
  'doctor',
  'backup',
  'restore',
  'catalog',
  'bulk',
  'copy-to-postgres',
  'prepare-database',
  ...ways.flatMap(({ id }) => commandsOf(id)),
];

/** A way to pay keeps its commands in a folder of its name. */
function commandsOf(way: string): string[] {
  const files = existsSync(`scripts/${way}`) ? readdirSync(`scripts/${way}`) : [];
  return files
    .filter((file) => /^[\w-]+\.ts$/.test(file))
    .map((file) => `${way}/${basename(file, '.ts')}`);
}

await runCommand(async () => {
  process.env.BUILD_STANDALONE = 'true';
  build();

  // Next brings along `.env`, and whatever else it guesses that the server might read.
  const ours = ['.next', 'node_modules', 'package.json', 'server.js'];
  for (const name of readdirSync(OUTPUT)) {
    if (!ours.includes(name)) rmSync(join(OUTPUT, name), { recursive: true });
  }
  for (const path of ALSO_NEEDED) cpSync(path, join(OUTPUT, path), { recursive: true });

  renameSync(join(OUTPUT, 'server.js'), join(OUTPUT, 'next-server.js'));
  await bundle({
    entryPoints: [
      { in: 'scripts/standalone.ts', out: 'server' },
      ...COMMANDS.map((name) => ({ in: `scripts/${name}.ts`, out: `commands/${basename(name)}` })),
    ],
    outdir: OUTPUT,
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['better-sqlite3', 'sharp'],
    // Some of the packages are CommonJS.
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
    },
  });
  console.log(`The server is in ${OUTPUT}`);
});
