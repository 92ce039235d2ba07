import { sum } from '@/lib/money';
import type { Settings } from '@/lib/settings';
import { Shopper } from '../clients/shopper';
import { lookInside, type Inside } from './inside';
import { wrongInvoices } from './invoices';
import type { Story } from './model/story';
import { observeOrders } from './observe';
import type { Recording } from './recording';
import { settle } from './settle';
import { minorUnits, type World } from './world';

/** Writes down how a round has ended. */
export async function record(
  world: World,
  settings: Settings,
  { stories, stock }: { stories: Story[]; stock: Record<string, number> },
): Promise<Recording> {
  const inside = await lookInside(settings);
  const { orders, orphans, unsettled } = await observeOrders(world, inside);
  const subscriptions = await world.merchants[0].subscriptions();
  const periods = new Map(
    subscriptions.map(({ number, periods }) => [number, periods.map((each) => each.orderNumber)]),
  );
  const withRenewals = (numbers: string[]) => [
    ...numbers,
    ...(periods.get(numbers[0] ?? '')?.slice(1) ?? []),
  ];

  return {
    terms: world.terms,
    stories: stories
      .filter((story) => story.orders.length > 0)
      .map((story) => ({ ...story, orders: withRenewals(story.orders) })),
    orders,
    orphans,
    credits: Object.fromEntries(
      subscriptions.map(({ number, credit }) => [number, minorUnits(credit)]),
    ),
    stock: await countStock(world, stock),
    points: balances(inside.points.filter(({ number }) => number in orders)),
    queuedMails: inside.queuedMails,
    unsettled: [...unsettled, ...inside.unsettled],
    invoices: await wrongInvoices(world),
    // This moves the clock, so it comes last.
    settlements: world.isDirect ? await settle(world) : null,
  };
}

async function countStock({ shops: [shop] }: World, stock: Record<string, number>) {
  const variants = (await new Shopper(shop.url).products()).flatMap((product) => product.variants);
  const after = (sku: string) => variants.find((variant) => variant.sku === sku)?.stock ?? NaN;
  return Object.fromEntries(
    Object.entries(stock).map(([sku, before]) => [sku, { before, after: after(sku) }]),
  );
}

function balances(entries: Inside['points']): number {
  const byCustomer = new Map(entries.map(({ customerId, balance }) => [customerId, balance]));
  return sum([...byCustomer.values()], (balance) => balance);
}
