import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { assertPortFree, freePort } from './ports';
import { Server } from './server';

async function serverRunning(program) {
  const port = await freePort();
  const server = new Server({
    name: 'example',
    url: `http://127.0.0.1:${port}`,
    healthPath: '/',
    args: ['--import', 'tsx', '--input-type=module', '--eval', program],
    env: { ...process.env, PORT: String(port) },
    logFile: join(process.env.DATA_DIR, `${port}.log`),
  });
  onTestFinished(() => server.kill());
  return server;
}

const listen = `(await import('node:http'))
  .createServer((request, response) => response.end())
  .listen(process.env.PORT, '127.0.0.1');`;

test('a restart lets the server finish, and gives a new process at the same address', async () => {
  const server = await serverRunning(`
    process.on('SIGTERM', () => { console.log('finished'); process.exit(); });
    ${listen}`);
  await server.start();
  const { pid } = server;
  await server.restart();
  expect(server.logs()).toBe('finished\n');
  expect(server.pid).not.toBe(pid);
  expect((await fetch(server.url)).ok).toBe(true);
});

test('a server that cannot start is reported with what it said', async () => {
  const server = await serverRunning(`throw new Error('no such table')`);
  await expect(server.start()).rejects.toThrow(/The example did not start.*no such table/s);
});

test('a server ends with its parent, even when that is killed', async () => {
  const port = await freePort();
  const parent = await serverRunning(`
    const { Server } = await import('./scripts/stack/server.ts');
    await new Server({
      url: 'http://127.0.0.1:${port}',
      healthPath: '/',
      args: ['--input-type=module', '--eval', ${JSON.stringify(listen)}],
      env: { PORT: '${port}' },
    }).start();
    ${listen}`);
  await parent.start();
  await expect(assertPortFree(port, 'PORT')).rejects.toThrow();
  await parent.kill();
  await vi.waitFor(() => assertPortFree(port, 'PORT'), { timeout: 20_000 });
});

test('a port in use is named, with the setting that moves it', async () => {
  const port = await freePort();
  const other = createServer().listen(port, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  await expect(assertPortFree(port, 'PORT')).rejects.toThrow(`Port ${port} is in use`);
});
