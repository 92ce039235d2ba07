import { exec } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { driver } from '@/db/connection';
import { returnStock } from '@/db/stock';
import { inParallel } from '@/lib/jobs/background';
import type { OrderFile } from '@/lib/orders/order-file';
import { Merchant } from '../clients/merchant';
import { withBlanks } from '../stack/environment';
import { freePort } from '../stack/ports';
import { startShop } from '../stack/servers';
import { startTemporaryStack, type Stack } from '../stack/temporary';
import { audit, groupBy, readStock } from './audit';
import { buy, GOODS, SCARCE, subscribe } from './buyer';
import { Dice } from './dice';
import { fulfil } from './merchant';
import type { Options } from './options';
import { nextFaults } from './weather';
import { untilAnswered, type World } from './world';

const BUYERS_AT_ONCE = 16;
const ORDERS_BETWEEN_FAULTS = 8;
const ORDERS_BETWEEN_KILLS = 60;
const HOUR = 3600;

/** Gives whether the audit found nothing. */
export async function runChaos(options: Options): Promise<boolean> {
  const stack = await startTemporaryStack({
    DATABASE_URL: options.database ?? '',
    AMAZON_PAY_TIMEOUT_MS: '3000',
  });
  const shops = [stack.shop];
  try {
    // The audit reads the shop's database from this process.
    Object.assign(process.env, withBlanks(stack.env));
    while (shops.length < options.shops) shops.push(await startAnotherShop(stack));
    const world: World = {
      shops,
      merchants: shops.map(({ url }) => new Merchant(url, stack.settings.adminApiToken)),
      amazon: stack.control,
      asked: { orders: new Set(), refunds: new Map(), renewals: new Map() },
    };
    await returnStock(GOODS.map((sku) => ({ sku, quantity: 10 * options.orders })));
    await returnStock([{ sku: SCARCE, quantity: Math.floor(options.orders / 100) }]);
    const stock = await readStock();

    const kills = await storm(world, options);
    await calm(world);
    const { files, findings } = await audit(world, stock);
    describeRun(files, kills);
    for (const [name, found] of Object.entries(findings)) {
      console.log(
        `${String(found.length).padStart(6)}  ${name}  ${found.slice(0, 5).join(' ')}`.trimEnd(),
      );
    }
    return Object.values(findings).every((found) => found.length === 0);
  } finally {
    await Promise.all(shops.map((shop) => shop.kill()));
    await stack.stop();
    await driver().close();
  }
}

async function startAnotherShop({ env, settings }: Stack) {
  const PORT = String(await freePort());
  return startShop(
    { ...env, PORT, APP_URL: settings.appUrl },
    { logFile: join(env.DATA_DIR, `shop-${PORT}.log`) },
  );
}

/** Buys and fulfils while Amazon misbehaves and the shop is killed. Gives the number of kills. */
async function storm(world: World, { orders, seed, ...options }: Options): Promise<number> {
  const weather = new Dice(`${seed} weather`);
  const killEvery = Math.min(ORDERS_BETWEEN_KILLS, Math.ceil(orders / 3));
  let kills = 0;
  let outages = Promise.resolve();

  async function killAShop() {
    await sleep(weather.below(1500));
    const shop = weather.pick(world.shops);
    await shop.kill();
    kills += 1;
    await shop.start();
  }

  await inParallel(Array(orders).keys(), BUYERS_AT_ONCE, async (index) => {
    if (index % ORDERS_BETWEEN_FAULTS === 0) {
      await world.amazon.setFaults({
        ...nextFaults(weather),
        forgetReferences: options['forget-references'],
      });
    }
    if (index % killEvery === killEvery - 1) outages = outages.then(killAShop);
    const command = index === Math.floor(orders / 2) && options['restart-database'];
    if (command) outages = outages.then(async () => void (await promisify(exec)(command)));

    const dice = new Dice(`${seed} ${index}`);
    const number = await (dice.chance(8) ? subscribe : buy)(world, dice);
    if (number) await fulfil(world, dice, number);
  });
  await outages;
  return kills;
}

/** Ends the faults, and lets every wait run out. No notification comes, so it is the reconciler's work. */
async function calm({ amazon, merchants: [merchant] }: World): Promise<void> {
  await amazon.setFaults({ ipn: 'drop' });
  for (const seconds of [0, 150, 2 * HOUR, 8 * 24 * HOUR, 150]) {
    await amazon.advanceClock(seconds);
    await untilAnswered(async () => merchant?.reconcile());
  }
}

function describeRun(files: OrderFile[], kills: number): void {
  const tally = (keyOf: (file: OrderFile) => string) =>
    [...groupBy(files, keyOf)].map(([key, group]) => `${group.length} ${key}`).join(', ');
  console.log(`\n${files.length} orders, ${kills} kills`);
  console.log(`  ${tally(({ order }) => order.flow)}`);
  console.log(`  ${tally(({ order }) => order.stage.status)}\n`);
}
