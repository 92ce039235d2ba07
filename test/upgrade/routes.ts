import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { NextRequest, NextResponse } from 'next/server';
import { vi } from 'vitest';

// The shop's route handlers over HTTP, in this process and with no build. Pages are not served.

const current = await vi.hoisted(
  async () => new (await import('node:async_hooks')).AsyncLocalStorage(),
);
vi.mock('next/headers', () => ({
  headers: async () => current.getStore().headers,
  cookies: async () => current.getStore().cookies,
}));

// As in Next, a fixed segment comes before a parameter.
const routes = Object.entries(import.meta.glob('../../app/{api,media}/**/route.ts'))
  .map(([file, load]) => ({ path: file.replace(/^.*?app|\/\(.+?\)|\/route\.ts$/g, ''), load }))
  .filter(({ path }) => !path.includes('[...'))
  .sort((a, b) => a.path.split('[').length - b.path.split('[').length)
  .map(({ path, load }) => ({
    pattern: new RegExp(`^${path.replace(/\[(\w+)\]/g, '(?<$1>[^/]+)')}$`),
    load,
  }));

/** Gives a function that stops the server. */
export async function serveRoutes(port: number) {
  const server = createServer(getRequestListener(answer, { overrideGlobalObjects: false }));
  await once(server.listen(port, 'localhost'), 'listening');
  return () => server.close().closeAllConnections();
}

async function answer({ url, method, headers, body }: Request): Promise<Response> {
  const request = new NextRequest(url, { method, headers, body, duplex: 'half' });
  const { pathname } = request.nextUrl;
  const route = routes.find(({ pattern }) => pattern.test(pathname));
  if (!route) return new Response(null, { status: 404 });

  const jar = new NextResponse();
  const cookies = {
    get: (name) => jar.cookies.get(name) ?? request.cookies.get(name),
    set: (...cookie) => jar.cookies.set(...cookie),
    delete: (name) => jar.cookies.delete(name),
  };
  const handle = (await route.load())[method];
  const params = Promise.resolve({ ...route.pattern.exec(pathname).groups });
  const response = await current.run({ headers, cookies }, handle, request, { params });
  for (const line of jar.headers.getSetCookie()) response.headers.append('set-cookie', line);
  return response;
}
