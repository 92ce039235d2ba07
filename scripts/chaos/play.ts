import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIRECT } from '@/lib/payments/ways';
import { Merchant } from '../clients/merchant';
import { TEST_STORE } from '../stack/build';
import { freePort } from '../stack/ports';
import type { Server } from '../stack/server';
import { startShop } from '../stack/servers';
import { startTemporaryStack, type Stack } from '../stack/temporary';
import { audit } from './audit';
import { stockUp } from './catalog';
import { habitsOn } from './checkouts';
import type { Options } from './options';
import { record } from './record';
import type { Recording } from './recording';
import type { Round } from './rounds';
import { storm } from './storm';
import type { World } from './world';

/** Plays a round on servers of its own, and audits it. */
export async function play(round: Round, options: Options) {
  const stack = await startTemporaryStack({
    ...TEST_STORE,
    DATABASE_URL: options.database ?? '',
    AMAZON_PAY_REGION: round.region,
    AMAZON_PAY_GATEWAY: options.gateway,
    AMAZON_PAY_CAPTURE: round.terms.capture,
    AMAZON_PAY_TIMEOUT_MS: '3000',
  });
  const others: Server[] = [];
  try {
    while (others.length + 1 < options.shops) others.push(await startAnotherShop(stack));
    const { adminApiToken, currency } = stack.settings;
    const world: World = {
      ...round,
      currency,
      shops: [stack.shop, ...others],
      merchants: [stack.merchant, ...others.map(({ url }) => new Merchant(url, adminApiToken))],
      amazon: stack.control,
      habits: await habitsOn(options.gateway),
      isDirect: options.gateway === DIRECT,
    };
    await waitForNewDay(stack);
    const stock = await stockUp(world, options.orders);
    const { stories, ...counts } = await storm(world, options);
    const recording = await record(world, stack.settings, { stories, stock });
    const found = audit(recording);
    if (found.length > 0) await keepEvidence(stack, round, recording);
    return { recording, counts, found };
  } finally {
    await Promise.all(others.map((shop) => shop.kill()));
    await stack.stop();
  }
}

/** The timing is never the same twice, so a finding may not come again. */
async function keepEvidence(
  { env, shop, sandbox }: Stack,
  { region }: Round,
  recording: Recording,
) {
  const folder = join('test-results', `chaos-${region}`);
  await Promise.all([shop.kill(), sandbox.kill()]);
  rmSync(folder, { recursive: true, force: true });
  cpSync(env.DATA_DIR, folder, { recursive: true });
  writeFileSync(join(folder, 'recording.json'), JSON.stringify(recording));
}

async function startAnotherShop({ env, settings }: Stack) {
  const PORT = String(await freePort());
  return startShop(
    { ...env, PORT, APP_URL: settings.appUrl },
    { logFile: join(env.DATA_DIR, `shop-${PORT}.log`) },
  );
}

/** A subscriber's credit goes by days, so the round must not meet a midnight. */
async function waitForNewDay({ control, merchant, settings: { timeZone } }: Stack): Promise<void> {
  const hour = new Date().toLocaleString('en', { timeZone, hour: 'numeric', hourCycle: 'h23' });
  await control.advanceClock((25 - Number(hour)) * 3600);
  await merchant.reconcile();
}
