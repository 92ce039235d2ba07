import { mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startSandbox } from './index';

function useOwnTemporaryFolder() {
  const folder = mkdtempSync(join(process.env.DATA_DIR!, 'tmp-'));
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  return folder;
}

test('two sandboxes share nothing, and leave nothing behind', async () => {
  const folder = useOwnTemporaryFolder();
  const { Request, Response } = globalThis;
  const [one, other] = await Promise.all([startSandbox(), startSandbox({ region: 'de' })]);
  expect(one.merchant.sellerId).not.toBe(other.merchant.sellerId);
  expect([globalThis.Request, globalThis.Response]).toEqual([Request, Response]);

  const { id } = await one.control.createOrderReference();
  expect((await one.control.permission(id)).status.state).toBe('Draft');
  await expect(other.control.permission(id)).rejects.toMatchObject({ status: 404 });
  expect(readdirSync(folder)).toHaveLength(2);

  await Promise.all([one.stop(), one.stop(), other.stop()]);
  expect(readdirSync(folder)).toEqual([]);
  await expect(fetch(`${one.url}/_health`)).rejects.toThrow();
});

test('a start that fails says why, and leaves no data', async () => {
  const running = await startSandbox();
  onTestFinished(running.stop);
  const folder = useOwnTemporaryFolder();
  const port = Number(new URL(running.url).port);
  await expect(startSandbox({ port })).rejects.toThrow('EADDRINUSE');
  await expect(startSandbox({ appUrl: 'localhost' })).rejects.toThrow('APP_URL');
  expect(readdirSync(folder)).toEqual([]);
});
