import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

// Those of a new Next app, which the examples have too.
const compilerOptions = {
  target: 'ES2017',
  lib: ['dom', 'dom.iterable', 'esnext'],
  module: 'esnext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  strict: true,
  esModuleInterop: true,
  isolatedModules: true,
  noEmit: true,
  skipLibCheck: true,
};

test.each([
  {
    folder: 'lib/amazon-pay',
    packages: ['zod', 'fast-xml-parser', 'egoroof-blowfish', '@types/node'],
    types: ['node'],
  },
  { folder: 'components/amazon-pay', packages: ['react', '@types/react'], types: [] },
])(
  '$folder compiles in a new Next app with only $packages',
  ({ folder, packages, types }) => {
    const project = mkdtempSync(join(tmpdir(), 'lifted-'));
    onTestFinished(() => rmSync(project, { recursive: true }));

    const filter = (path: string) => !/\.test\.tsx?$/.test(path);
    cpSync(folder, join(project, 'amazon-pay'), { recursive: true, filter });
    mkdirSync(join(project, 'node_modules/@types'), { recursive: true });
    for (const name of packages) {
      symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
    }
    const config = { compilerOptions: { ...compilerOptions, types }, include: ['amazon-pay'] };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));

    const compiler = resolve('node_modules/typescript/bin/tsc');
    const run = spawnSync(process.execPath, [compiler, '-p', project], { encoding: 'utf8' });
    expect(run).toMatchObject({ stdout: '', status: 0 });
  },
  180_000,
);
