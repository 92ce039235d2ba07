import { openBooks } from '@/lib/orders/open-books';
import { serveRoutes } from './routes';
import { afterAll, beforeAll } from 'vitest';
import { driver } from '@/db/connection';
import { drain } from '@/lib/jobs/background';
import { ways } from '@/lib/payments/ways';
import { readSandboxClock } from '@/lib/sandbox-clock';
import { settings } from '@/lib/settings';
import { Merchant } from '@/scripts/clients/merchant';
import { Shopper } from '@/scripts/clients/shopper';
import { changeSettings } from '../database';
import { createPostgresDatabase } from '../postgres';
import { startOwnSandbox } from '../sandbox';
import { unpackRelease } from './release-data';

/** Today's routes and sandbox on the release's data, for a file's tests. The worker is not started. */
export async function useUpgradedShop() {
  const postgres = process.env.DATABASE_URL ? await createPostgresDatabase() : null;
  changeSettings({ DATABASE_URL: postgres?.url });
  const release = await unpackRelease(process.env);
  const { server, control: amazon } = await startOwnSandbox();
  const { appUrl, port, adminApiToken } = settings();
  const stopServing = await serveRoutes(port);

  beforeAll(async () => {
    await readSandboxClock();
    await driver().migrate();
    await openBooks();
  });
  afterAll(async () => {
    await drain();
    stopServing();
    await server.kill();
    await driver().close();
    await postgres?.drop();
  });

  function visitor(cookies = {}) {
    const shopper = new Shopper(appUrl);
    for (const [name, value] of Object.entries(cookies)) shopper.cookies.set(name, value);
    return shopper;
  }

  /** What Amazon has taken from the order's buyer, and given back. */
  async function moneyOf(number: string) {
    const entries = (await amazon.ledger()).filter((entry) => entry.sellerOrderId === number);
    const sum = (field) => entries.reduce((total, entry) => total + Number(entry[field]), 0);
    return { captured: sum('captured').toFixed(2), refunded: sum('refunded').toFixed(2) };
  }

  /** The numbers of the orders with this story, on each way to pay that the shop still has. */
  function ordersThatWere(story: string): string[] {
    return ways.flatMap(({ id }) => release.orders[`${id} ${story}`] ?? []);
  }

  const merchant = new Merchant(appUrl, adminApiToken);
  return { release, amazon, merchant, visitor, moneyOf, ordersThatWere };
}
