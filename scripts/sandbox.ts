import { runCommand } from './command';
import { readSettings } from '@/lib/settings';
import { assertPortFree } from './stack/ports';
import { startSandbox } from './stack/servers';
import { supervise } from './stack/supervise';

await runCommand(async () => {
  const env = { ...process.env, AMAZON_PAY_ENV: 'local' };
  const { sandbox } = readSettings(env);
  if (sandbox) await assertPortFree(sandbox.port, 'SANDBOX_PORT');
  const { server } = await startSandbox(env);
  await supervise([server]);
});
