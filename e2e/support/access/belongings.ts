import { randomUUID } from 'node:crypto';
import type { SandboxControl } from '@/scripts/clients/sandbox-control';
import type { Shopper } from '@/scripts/clients/shopper';
import type { Stack } from '@/scripts/stack/temporary';

export type Belongings = Awaited<ReturnType<typeof acquireBelongings>>;

export const MUG = 'MUG-EVERYDAY';
/** @public */
export const COFFEE = 'SUB-250-MONTHLY';

export const HOME = {
  name: 'Olive Testowner',
  addressLine1: '1 Private Lane',
  city: 'Seattle',
  stateOrRegion: 'WA',
  postalCode: '98101',
  countryCode: 'US',
  phoneNumber: '206-555-0100',
};

/** Goes as far as the quote, and gives the rest of the way to the order's number. */
type Begin = () => Promise<() => Promise<string>>;

/** How a customer pays in each of a way's flows. `ids` gathers those that arise meanwhile. */
export type Checkouts = (
  owner: Shopper,
  control: SandboxControl,
) => {
  ids: object;
  oneTime: Begin[];
  recurring: Begin;
  repeatFirstOrder(): Promise<unknown>;
  /** Leaves the checkout of a subscription unfinished, where that has ids of its own. */
  leaveSubscribing?(): Promise<void>;
};

/** A visitor who is logged in to a new account. */
export async function newCustomer({ control, newShopper }: Stack): Promise<Shopper> {
  const customer = newShopper();
  await customer.signIn(control, { browserId: randomUUID() });
  return customer;
}

/** Pays in every flow, and leaves a checkout of each unfinished. Gives all the ids that arise. */
export async function acquireBelongings(
  owner: Shopper,
  { control, merchant }: Stack,
  all: Checkouts[],
) {
  const ways = all.map((checkouts) => checkouts(owner, control));
  const oneTime = ways.flatMap((way) => way.oneTime);
  const own = { orders: [], permissions: [], subscriptions: [], downloads: [], invoices: [] };

  async function buy(sku: string, begin: Begin) {
    await owner.addToCart(sku);
    const finish = await begin();
    const order = await merchant.order(await finish());
    own.orders.push(order.number);
    own.permissions.push(order.permissionId);
    return order;
  }

  const guide = await buy('GUIDE-POUR-OVER', oneTime[0]);
  own.downloads.push(`${guide.number}/downloads/${guide.lines[0].downloadId}`);
  const { invoices } = await owner.call('GET', `/api/orders/${guide.number}/invoices`);
  own.invoices.push(`${guide.number}/invoices/${invoices[0].number}`);
  for (const begin of oneTime) await buy(MUG, begin);
  for (const { recurring } of ways) {
    const { number } = await buy(COFFEE, recurring);
    await merchant.reconcile();
    own.subscriptions.push(number);
    own.orders.push((await merchant.billNow(number)).periods.at(-1).orderNumber);
  }

  await owner.addToCart(MUG);
  for (const begin of oneTime) await begin();
  for (const way of ways) await way.leaveSubscribing?.();
  const { repeatFirstOrder } = ways[0];
  return Object.assign(own, { repeatFirstOrder }, ...ways.map(({ ids }) => ids));
}
