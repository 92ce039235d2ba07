import { runCommand } from './command';
import { assertKeys } from '@/lib/amazon-keys';
import { assertStore } from '@/lib/pricing/store';
import { readSettings, type Settings } from '@/lib/settings';
import { buildIfStale } from './stack/build';
import { timeUntil, wipeDemo } from './stack/demo-reset';
import { assertOwnAddress, assertPortFree } from './stack/ports';
import { prepareDatabase, startSandbox, startShop } from './stack/servers';
import { supervise } from './stack/supervise';

await runCommand(async (args) => {
  const command = args.includes('--dev') ? 'dev' : 'start';
  const settings = readSettings(process.env);
  assertStore(settings.region);
  // In local mode the sandbox has yet to supply them.
  if (!settings.sandbox) assertKeys(settings);
  await checkPorts(settings);

  if (command === 'start') buildIfStale();
  while ((await serve(settings, command)) === 'time') {
    console.log('Resetting the demo.');
    wipeDemo(settings.dataDir);
  }
});

/** Runs the servers until they are told to stop, or the demo's reset is due. */
async function serve(settings: Settings, command: 'start' | 'dev') {
  await prepareDatabase(process.env);
  const sandbox = settings.sandbox && (await startSandbox(process.env));
  const shop = await startShop(process.env, { command });

  const resetAt = settings.sandbox?.resetAt;
  // The shop stops first, since the calls that it still has under way need the sandbox.
  const servers = sandbox ? [shop, sandbox.server] : [shop];
  const stopped = supervise(servers, resetAt ? timeUntil(resetAt) : undefined);
  printAddresses(settings);
  return stopped;
}

async function checkPorts({ port, sandbox }: Settings): Promise<void> {
  if (process.env.HOST) await assertOwnAddress(process.env.HOST);
  await assertPortFree(port, 'PORT');
  if (!sandbox) return;
  if (sandbox.port === port) throw new Error(`PORT and SANDBOX_PORT are both ${port}.`);
  await assertPortFree(sandbox.port, 'SANDBOX_PORT');
}

function printAddresses({ appUrl, adminPassword, sandbox, environment }: Settings): void {
  const rows = {
    Shop: appUrl,
    'Back office': `${appUrl}/admin`,
    // A password that somebody chose stays out of the logs.
    'Admin password': process.env.ADMIN_PASSWORD ? 'as set in ADMIN_PASSWORD' : adminPassword,
    'Amazon Pay': sandbox ? `simulated at ${sandbox.publicUrl}` : environment,
    ...(sandbox && {
      'Sandbox console': `${sandbox.isBehindShop ? sandbox.url : sandbox.publicUrl}/_console?token=${encodeURIComponent(sandbox.controlToken ?? '')}`,
    }),
  };
  const lines = Object.entries(rows).map(([label, value]) => `  ${label.padEnd(17)}${value}`);
  console.log(`\n${lines.join('\n')}\n\n  Press Ctrl-C to stop.\n`);
}
