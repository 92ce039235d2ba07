import { readdirSync, readFileSync } from 'node:fs';
import { buildFolder, TEST_STORE } from '@/scripts/stack/build';

/** Every page and route handler in app/, such as `GET /orders/[number]`. */
export function findRoutes(): string[] {
  return readdirSync('app', { recursive: true, encoding: 'utf8' }).flatMap((file) => {
    const folders = file.split(/[\\/]/);
    const name = folders.pop();
    const path = `/${folders.filter((folder) => !folder.startsWith('(')).join('/')}`;
    if (/^page\.[jt]sx?$/.test(name)) return `GET ${path}`;
    if (!/^route\.[jt]sx?$/.test(name)) return [];

    const exports = readFileSync(`app/${file}`, 'utf8').match(/^export (\{[^}]*|[^=(]*)/gm);
    const methods = String(exports).match(/\b(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g);
    if (!methods) throw new Error(`app/${file} names no method in its exports`);
    return methods.map((method) => `${method} ${path}`);
  });
}

/** Every server action in the build, wherever it is declared, with a page that serves it. */
export function findServerActions() {
  const manifest = `${buildFolder(TEST_STORE)}/server/server-reference-manifest.json`;
  const { node } = JSON.parse(readFileSync(manifest, 'utf8'));
  return Object.entries(node).map(([id, { filename, exportedName, workers }]) => ({
    id,
    name: `${filename} ${exportedName}`,
    page: Object.keys(workers)[0].replace(/^app|\/\(.+?\)|\/page$/g, ''),
  }));
}
