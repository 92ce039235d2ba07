import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '@/lib/settings';
import { Merchant } from '../clients/merchant';
import { Shopper } from '../clients/shopper';
import { temporaryEnvironment, type Variables } from './environment';
import { prepareDatabase, startSandbox, startShop } from './servers';

export type Stack = Awaited<ReturnType<typeof startTemporaryStack>>;

/** A sandbox of its own, which leaves nothing behind once it is stopped. */
export async function startTemporarySandbox(variables: Variables = {}) {
  const env = await temporaryEnvironment(variables);
  const logFile = join(env.DATA_DIR, 'sandbox.log');
  const { server, control } = await startSandbox(env, { logFile });
  return {
    env,
    sandbox: server,
    control,
    stop: async () => {
      await server.kill();
      rmSync(env.DATA_DIR, { recursive: true, force: true });
    },
  };
}

/** The built shop with the demo catalogue and a sandbox of its own, for tests and measurements. */
export async function startTemporaryStack(variables: Variables = {}, prepare = prepareDatabase) {
  const { env, sandbox, control, stop } = await startTemporarySandbox(variables);
  try {
    await prepare(env);
    const shop = await startShop(env, { logFile: join(env.DATA_DIR, 'shop.log') });
    const settings = readSettings(env);
    return {
      env,
      settings,
      shop,
      sandbox,
      control,
      merchant: new Merchant(shop.url, settings.adminApiToken),
      newShopper: () => new Shopper(shop.url),
      stop: async () => {
        await shop.kill();
        await stop();
      },
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
