import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ownersOf, readRegistry, REGISTRY } from '../ways.js';
import { withoutLibraries } from './libraries.js';
import { withoutLines } from './manual.js';

/** @typedef {import('../ways.js').RegisteredWay} Way */

/**
 * The ways that `--without` names, and those that need them.
 * @param {string} root
 * @param {string[]} lists Each is a name, or several with commas between.
 */
export function waysToDrop(root, lists) {
  const ways = readRegistry(root);
  const names = lists.flatMap((list) => list.split(',')).map((name) => name.trim().toLowerCase());
  const dropped = new Set(
    names.map((name) => {
      const way = ways.find(({ id }) => id === name);
      if (way) return way;
      const known = ways.map(({ id }) => id).join(', ');
      throw new Error(`No way to pay is called "${name}". There are: ${known}.`);
    }),
  );
  if (dropped.size === ways.length) throw new Error('That would leave the shop no way to pay.');

  for (const { id, stays } of dropped) {
    if (stays) throw new Error(`${id} cannot be taken out: ${stays}.`);
    for (const way of ways) if (way.needs.includes(id)) dropped.add(way);
  }
  return [...dropped];
}

/**
 * Deletes the ways' folders and their lines, and then whatever still names them.
 * @param {string} copy
 * @param {Way[]} ways
 */
export function takeOut(copy, ways) {
  if (ways.length === 0) return;
  const ids = ways.map(({ id }) => id);
  const isTheirs = (/** @type {string} */ path) => ownersOf(path, ids).length > 0;
  const read = (/** @type {string} */ path) => readFileSync(join(copy, path), 'utf8');
  /** @param {string} path @param {(text: string) => string} change */
  const edit = (path, change) => writeFileSync(join(copy, path), change(read(path)));

  const paths = readdirSync(copy, { recursive: true, encoding: 'utf8' }).map((path) =>
    path.replaceAll(sep, '/'),
  );
  const kept = paths.filter((path) => !isTheirs(path));

  edit(REGISTRY, (text) => ways.reduce((rest, { line }) => rest.replace(line, ''), text));

  const sections = read('.env.example').split(/^(?=## )/m);
  const theirs = sections.filter((text) =>
    ids.some((id) => text.split('\n')[0]?.includes(`(${id})`)),
  );
  edit(
    '.env.example',
    () =>
      `${sections
        .filter((text) => !theirs.includes(text))
        .join('')
        .trimEnd()}\n`,
  );
  const settings = theirs.join('').match(/(?<=^# )[A-Z_]+(?==)/gm) ?? [];

  const manifest = JSON.parse(read('package.json'));
  const commands = Object.keys(manifest.scripts).filter((name) =>
    manifest.scripts[name].split(' ').some(isTheirs),
  );
  for (const name of commands) delete manifest.scripts[name];
  const lock = JSON.parse(read('package-lock.json'));
  const codeIn = (/** @type {string[]} */ files) =>
    files
      .filter((path) => /\.[cm]?[jt]sx?$/.test(path))
      .map(read)
      .join('\n');
  withoutLibraries(manifest, lock, { gone: codeIn(paths.filter(isTheirs)), kept: codeIn(kept) });
  edit('package.json', () => asJson(manifest));
  edit('package-lock.json', () => asJson(lock));

  edit('knip.json', (text) =>
    text
      .replace(/^ *"([^"]+)",?\r?\n/gm, (line, path) => (isTheirs(path) ? '' : line))
      .replace(/,(?=\s*\])/g, ''),
  );

  for (const path of kept.filter((path) => path.endsWith('.md'))) {
    edit(path, (text) => withoutLines(text, { path, isTheirs, words: [...settings, ...commands] }));
  }

  for (const id of ids) {
    const list = `lib/payments/${id}/own-texts.json`;
    /** @type {Record<string, string[]>} */
    const texts = existsSync(join(copy, list)) ? JSON.parse(read(list)) : {};
    for (const path of kept) {
      const keys = texts[/^messages\/[^/]+\/([^/]+)$/.exec(path)?.[1] ?? ''];
      if (keys) edit(path, (text) => withoutKeys(text, keys));
    }
  }

  for (const path of paths.filter((path) => isTheirs(`${path}/`))) {
    rmSync(join(copy, path), { recursive: true, force: true });
  }
}

/** @param {string} json @param {string[]} keys Such as `banner.title`. */
function withoutKeys(json, keys) {
  const texts = JSON.parse(json);
  for (const key of keys) {
    const names = key.split('.');
    const last = names.pop() ?? '';
    delete names.reduce((group, name) => group?.[name], texts)?.[last];
  }
  return asJson(texts);
}

/** @param {unknown} value */
function asJson(value) {
  return `${JSON.stringify(value, null, 2)}\n`;
}
