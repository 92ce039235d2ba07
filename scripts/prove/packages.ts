import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { isLeftover } from '@/bin/write-copy';
import { findBrowser } from '../browser';
import { exampleNames, PACKAGES } from './support/packages';
import { output, run } from './support/run';
import { proveSandboxCommand } from './support/sandbox-command';
import type { Workshop } from './support/workshop';

const GUARD = /never-import-it-in-browser-code/;

const PLAIN_NODE = `
  import assert from 'node:assert/strict';
  import { LoginClient, standInEndpoints } from 'unofficial-amazon-pay/server';
  import { startSandbox } from 'unofficial-amazon-pay-sandbox';
  import * as react from 'unofficial-amazon-pay/react';

  const { url, merchant, control, stop } = await startSandbox();
  const { accessToken } = await control.createOrderReference();
  const endpoints = standInEndpoints('us', { api: url, browser: url });
  const login = new LoginClient({ endpoints, clientId: merchant.clientId });
  assert.match(JSON.stringify(await login.getProfile(accessToken)), /amzn1\\.account\\./);
  assert.equal(typeof react.useDrawing, 'function');
  await stop();`;

/** Packs both packages, installs them elsewhere, and uses them in plain Node and in the examples. */
export async function prove(workshop: Workshop): Promise<void> {
  const tarballs = Object.keys(PACKAGES).map((folder) => workshop.pack(folder));

  const bare = installAlone(workshop, tarballs);
  run(bare, process.execPath, '--input-type=module', '--eval', PLAIN_NODE);
  await proveSandboxCommand(bare, 'node_modules/unofficial-amazon-pay-sandbox/dist/command.js');
  await proveBrowserBundles(bare);

  process.env.CHROMIUM_PATH = await findBrowser();
  const apps = exampleNames().map((name) => installExample(workshop, name, tarballs));
  for (const app of apps) run(app, 'npm', 'test');
  if (apps[0]) proveNextRefusesServerEntry(apps[0]);
}

/** With React and what the packages declare, and so with neither Next, tsx nor the shop. */
function installAlone(workshop: Workshop, tarballs: string[]): string {
  const folder = workshop.newFolder();
  if (!workshop.reusesModules) {
    run(folder, 'npm', 'install', '--prefix', folder, 'react@19', ...tarballs);
    return folder;
  }
  const declared = tarballs.flatMap((tarball) =>
    Object.keys(workshop.unpack(tarball, folder).dependencies),
  );
  for (const name of new Set(['react', ...declared])) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
  return folder;
}

function installExample(workshop: Workshop, name: string, tarballs: string[]): string {
  const app = workshop.newFolder();
  cpSync(join('examples', name), app, { recursive: true, filter: (path) => !isLeftover(path) });
  if (workshop.reusesModules) {
    workshop.addModules(app);
    for (const tarball of tarballs) workshop.unpack(tarball, app);
  } else {
    run(app, 'npm', 'install', ...tarballs);
  }
  return app;
}

async function proveBrowserBundles(absWorkingDir: string): Promise<void> {
  const bundle = (entry: string) =>
    build({
      stdin: {
        contents: `export * from 'unofficial-amazon-pay/${entry}'`,
        resolveDir: absWorkingDir,
      },
      absWorkingDir,
      platform: 'browser',
      format: 'esm',
      bundle: true,
      write: false,
      metafile: true,
      logLevel: 'silent',
      external: ['react'],
    });
  await assert.rejects(bundle('server'), GUARD);
  await assert.rejects(bundle('server/endpoints'), GUARD);

  const inputs = Object.keys((await bundle('react')).metafile.inputs);
  assert.deepEqual(
    inputs.filter((file) => !file.includes('/dist/react')),
    ['<stdin>'],
  );
  const entry = join(absWorkingDir, 'node_modules/unofficial-amazon-pay/dist/react.js');
  assert.match(readFileSync(entry, 'utf8'), /^'use client'/);
}

function proveNextRefusesServerEntry(app: string): void {
  mkdirSync(join(app, 'app/leak'));
  writeFileSync(
    join(app, 'app/leak/page.tsx'),
    `'use client';
    import { amazonEndpoints } from 'unofficial-amazon-pay/server';
    export default function Page() { return amazonEndpoints('us', 'live').payApi; }`,
  );
  assert.throws(
    () => output(app, process.execPath, 'node_modules/next/dist/bin/next', 'build'),
    GUARD,
  );
}
