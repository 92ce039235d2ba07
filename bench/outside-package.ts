import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Installs a package outside the project, once, and gives the `node_modules` that it is in. */
export function installOutside(name: string, version: string): string {
  const folder = join(tmpdir(), `storefront-bench-${name.replace(/^@|\/.*/g, '')}`);
  const modules = join(folder, 'node_modules');
  if (!existsSync(join(modules, name))) {
    mkdirSync(folder, { recursive: true });
    execSync(`npm install --prefix . --ignore-scripts ${name}@${version}`, {
      cwd: folder,
      stdio: 'inherit',
    });
  }
  return modules;
}
