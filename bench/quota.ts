import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import type { Way } from '@/lib/payments/way';
import { directWays } from '@/lib/payments/ways';
import { ApiError } from '../scripts/clients/json-client';
import { Shopper } from '../scripts/clients/shopper';
import type { Stack } from '../scripts/stack/temporary';
import { round } from './load';
import { SKU, withShop } from './shop';

/** Orders a second: Amazon's refill of Authorize in v1, and half that of Get Charge in v2. */
const CEILINGS: Partial<Record<string, number>> = { v1: 1, v2: 2 };
const BUYERS = 8;
const RUSH = 80;
const BURST_SECONDS = 30;
const STEADY_SECONDS = 90;

const LIVE = {
  AMAZON_PAY_CAPTURE: 'on-shipment',
  AMAZON_PAY_QUOTAS: 'live',
  SANDBOX_QUOTAS: 'live',
  TRUSTED_PROXIES: '1',
};

/** The shops mostly wait, so they run side by side. */
export async function benchQuotas(): Promise<void> {
  const results = await Promise.all(
    directWays.map((way) =>
      withShop(async (stack, database) => {
        const steady = await sellSteadily(way, stack, database);
        const calls = await callsPerOrder(stack);
        return { name: way.name, steady, calls, rush: await meetRush(way, stack) };
      }, LIVE),
    ),
  );
  console.table(results.map(({ name, steady }) => ({ name, ...steady })));
  for (const { name, calls } of results) console.table({ [name]: calls }, Object.keys(calls));
  console.table(results.map(({ name, rush }) => ({ name, ...rush })));
}

/** Buyers order without a pause. An order counts once it is shipped, captured and closed. */
async function sellSteadily({ id, flows }: Way, stack: Stack, database: Sqlite.Database) {
  const from = performance.now() + BURST_SECONDS * 1000;
  const until = from + STEADY_SECONDS * 1000;
  const shipments: Promise<void>[] = [];
  let shipped = 0;

  async function ship(number: string) {
    assert.equal((await stack.merchant.ship(number)).status, 'shipped');
    if (performance.now() >= from && performance.now() < until) shipped += 1;
  }
  async function buyer() {
    while (performance.now() < until) shipments.push(ship(await order(stack, flows[0])));
  }
  await Promise.all(Array.from({ length: BUYERS }, buyer));
  const lastOrder = performance.now();
  await Promise.all(shipments);

  // A rate that leaves ever more reads for later is not steady.
  const work = database.prepare(`select (select count(*) from operations where state = 'unresolved')
    + (select count(*) from jobs where kind = 'follow-notices' and state = 'waiting')`);
  await stack.control.advanceClock(0);
  while (work.pluck().get()) await sleep(100);

  const perSecond = shipped / STEADY_SECONDS;
  return {
    'orders/s': round(perSecond, 2),
    '% of ceiling': round((100 * perSecond) / (CEILINGS[id] ?? NaN)),
    'work left, s': round((performance.now() - lastOrder) / 1000, 1),
  };
}

async function callsPerOrder({ control }: Stack) {
  // The sandbox keeps only its latest calls. Among them, each order has one capture.
  const calls = await control.calls();
  const orders = calls.filter(({ action }) => action.startsWith('Capture')).length;
  const counts = new Map<string, number>();
  for (const { action, status } of calls.toReversed()) {
    const name = status === 429 || status === 503 ? 'throttled' : action;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return Object.fromEntries([...counts].map(([name, count]) => [name, round(count / orders, 2)]));
}

/** Far more buyers at once than Amazon allows. Amazon must hold no money of those turned away. */
async function meetRush({ flows }: Way, stack: Stack) {
  const paid = async () =>
    (await stack.control.ledger()).filter(({ authorized }) => Number(authorized) > 0).length;
  const before = await paid();
  const started = performance.now();
  const numbers = await Promise.all(
    Array.from({ length: RUSH }, () =>
      order(stack, flows[0]).catch((error: unknown) => {
        if (error instanceof ApiError && error.code === 'amazon-busy') return null;
        throw error;
      }),
    ),
  );
  const seconds = round((performance.now() - started) / 1000, 1);
  const served = numbers.filter(Boolean).length;
  await stack.merchant.reconcile();
  assert.equal((await paid()) - before, served, 'payments at Amazon');
  return {
    'buyers at once': RUSH,
    served,
    'told to try again': RUSH - served,
    'last answer, s': seconds,
  };
}

let visitors = 0;

/** Each from an address of their own, since the shop limits what one address may spend. */
class Visitor extends Shopper {
  private readonly address = `2001:db8:${(++visitors).toString(16)}::1`;

  override send(method: string, path: string, body?: unknown, headers = {}) {
    return super.send(method, path, body, { ...headers, 'x-forwarded-for': this.address });
  }
}

async function order({ shop, control }: Stack, flow: string): Promise<string> {
  const visitor = new Visitor(shop.url);
  await visitor.addToCart(SKU);
  return visitor.pay(control, {}, flow);
}
