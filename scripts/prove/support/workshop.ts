import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from './run';

const NAME = 'amazon-pay-storefront';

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
    const installed = join(folder, 'node_modules', NAME);
    if (this.reusesModules) {
      this.addModules(folder);
      mkdirSync(installed);
      run(installed, 'tar', '-xf', source, '--strip-components=1');
    } else {
      run(folder, 'npm', 'install', '--prefix', folder, source);
    }
    return join(installed, 'bin', `${NAME}.js`);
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
    if (this.reusesModules) run(copy, 'cp', '-al', resolve('node_modules'), '.');
    else run(copy, process.execPath, 'scripts/launch.js', 'bin/prepare.js');
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 });
  }
}
