import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Hono, type Handler } from 'hono';

/** Serves a browser module or a style sheet with all it imports, bundled on the first request. */
export function serveBundle(entry: URL): Handler {
  const type = entry.pathname.endsWith('.css') ? 'text/css' : 'text/javascript';
  let bundled: Promise<string> | undefined;
  return async (c) => {
    bundled ??= bundle(entry);
    return c.body(await bundled, 200, {
      'Content-Type': `${type}; charset=utf-8`,
      'Cache-Control': 'no-cache',
      'Access-Control-Allow-Origin': '*',
    });
  };
}

async function bundle(entry: URL) {
  const { outputFiles } = await build({
    // In the sandbox's package, the same module ends in `.js`.
    entryPoints: [fileURLToPath(entry).replace(/\.ts$/, '')],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}

export const assetRoutes = new Hono().get(
  '/_assets/sandbox.css',
  serveBundle(new URL('./styles/sandbox.css', import.meta.url)),
);
