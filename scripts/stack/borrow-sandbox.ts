import { devNull } from 'node:os';
import { readSettings } from '@/lib/settings';
import { assertPortFree } from './ports';
import { startSandbox } from './servers';

/** For a command that calls Amazon. In local mode it starts the sandbox, unless that is running. */
export async function withSandbox<T>(work: () => Promise<T>): Promise<T> {
  const { sandbox } = readSettings(process.env);
  if (!sandbox || (await isUp(sandbox.url))) return work();

  await assertPortFree(sandbox.port, 'SANDBOX_PORT');
  const { server } = await startSandbox(process.env, { logFile: devNull });
  return work().finally(() => server.stop());
}

function isUp(url: string): Promise<boolean> {
  return fetch(`${url}/_health`, { signal: AbortSignal.timeout(5000) }).then(
    (reply) => reply.ok,
    () => false,
  );
}
