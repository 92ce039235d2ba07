import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');
export const PACKED = join(root, 'bin', 'packed');

/** npm leaves these out of every package, so they travel in it under other names. */
export const droppedFiles = ['package-lock.json', '.gitignore', '.npmrc'].map((name) => ({
  name,
  packed: join(PACKED, `${name.replace(/^\./, '')}.txt`),
}));
