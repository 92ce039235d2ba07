import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { output, run } from './run';

const NAME = 'amazon-pay-storefront';
const manifestSchema = z.object({
  name: z.string(),
  dependencies: z.record(z.string(), z.string()),
});

/** A proof's temporary folder, and the ways in which a user gets the project into one. */
export class Workshop {
  readonly folder = mkdtempSync(join(tmpdir(), 'storefront-'));

  constructor(readonly reusesModules: boolean) {}

  newFolder(): string {
    return mkdtempSync(join(this.folder, 'user-'));
  }

  /** Runs `npm pack` in a folder, and gives the tarball. */
  pack(source = '.'): string {
    const destination = this.newFolder();
    run(source, 'npm', 'pack', '--silent', '--pack-destination', destination);
    return join(destination, readdirSync(destination).join());
  }

  /** Installs the project from a tarball or a git address, and gives the path of its command. */
  install(source: string): string {
    const folder = this.newFolder();
    if (this.reusesModules) {
      this.addModules(folder);
      this.unpack(source, folder);
    } else {
      run(folder, 'npm', 'install', '--prefix', folder, source);
    }
    return join(folder, 'node_modules', NAME, 'bin', `${NAME}.js`);
  }

  /** Puts a package into a folder's `node_modules` without npm, and gives its manifest. */
  unpack(tarball: string, folder: string) {
    const json = output(folder, 'tar', '-xOf', tarball, 'package/package.json');
    const manifest = manifestSchema.parse(JSON.parse(json));
    const installed = join(folder, 'node_modules', manifest.name);
    mkdirSync(installed, { recursive: true });
    run(installed, 'tar', '-xf', tarball, '--strip-components=1');
    return manifest;
  }

  /** Has the checkout's command write a copy, with any `flags`, and gives its folder. */
  writeCopy(...flags: string[]): string {
    const copy = join(this.newFolder(), 'my-shop');
    run('.', process.execPath, `bin/${NAME}.js`, copy, ...flags);
    this.addModules(copy);
    return copy;
  }

  /** Without `--reuse-modules` a copy installs for itself, as at its first `npm start`. */
  addModules(copy: string): void {
    if (!this.reusesModules)
      return run(copy, process.execPath, 'scripts/launch.js', 'bin/prepare.js');
    // Hard links cannot leave a file system.
    const canLink = statSync(copy).dev === statSync('node_modules').dev;
    run(copy, 'cp', canLink ? '-al' : '-a', resolve('node_modules'), '.');
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 });
  }
}
