import { inParallel } from '@/lib/jobs/background';
import { sum } from '@/lib/money';
import type { Order } from '../clients/replies';
import type { LedgerEntry } from '../clients/sandbox-control';
import { Shopper } from '../clients/shopper';
import type { Inside } from './inside';
import { countMails, linkIn, type Mail } from './outbox';
import type { Recording } from './recording';
import { exported, minorUnits, untilAnswered, type World } from './world';

/** Looks at every order of the round: at Amazon, in the shop's API, its books and its outbox. */
export async function observeOrders(world: World, inside: Inside) {
  const ledger = await world.amazon.ledger();
  const entriesOf = groupBy(await exported(world, 'books/export'), (row) => row.Order);
  const mailsOf = groupBy(inside.outbox, (mail) => linkIn(mail).number);
  const pointsOf = groupBy(inside.points, ({ number, kind }) => `${number} ${kind}`);
  const listed = [
    ...(await exported(world, 'orders/export')),
    ...(await exported(world, 'orders/export?view=abandoned')),
  ];
  // A gateway gives Amazon its own id in place of the order's number.
  const numbers = new Map(listed.map((row) => [row['Amazon id'], row.Order]));
  const numberOf = (row: LedgerEntry) =>
    world.isDirect ? row.sellerOrderId : numbers.get(row.permissionId);
  const paymentsOf = groupBy(ledger, numberOf);

  const orders: Recording['orders'] = {};
  const unsettled: string[] = [];
  await inParallel(listed, 8, async ({ Order: number = '' }) => {
    const order = await untilAnswered(() => world.merchants[0].order(number));
    const { debited, ...atAmazon } = moneyIn(paymentsOf(number));
    orders[number] = {
      ...atAmazon,
      status: order.status,
      total: minorUnits(order.total),
      tax: minorUnits(order.tax),
      taxKept: sum(entriesOf(number), (row) => minorUnits(row.Tax)),
      pointsEarned: sum(pointsOf(`${number} earned`), ({ points }) => points),
      pointsSpent: sum(pointsOf(`${number} redeemed`), ({ points }) => -points),
      downloads: await openDownloads(world, order, mailsOf(number)),
      ...countMails(mailsOf(number), number, world.region),
      shop: {
        captured: minorUnits(order.captured),
        refunded: minorUnits(order.refunded) - debited,
        chargedBack: minorUnits(order.chargedBack),
      },
      booked: sum(entriesOf(number), (row) => minorUnits(row.Gross)),
    };
    if (await isUnsettled(world, order)) unsettled.push(`The payment of ${number}`);
  });

  const orphans = ledger
    .filter((row) => minorUnits(row.authorized) > 0 && !orders[numberOf(row) ?? ''])
    .map((row) => row.permissionId);
  return { orders, orphans, unsettled };
}

function moneyIn(rows: LedgerEntry[]) {
  const total = (name: 'authorized' | 'captured' | 'refunded' | 'debited') =>
    sum(rows, (row) => minorUnits(row[name]));
  const taken = rows.flatMap((row) => row.chargebacks).filter(({ outcome }) => outcome !== 'won');
  return {
    authorized: total('authorized'),
    captured: total('captured'),
    refunded: total('refunded') - total('debited'),
    debited: total('debited'),
    chargedBack: sum(taken, minorUnits),
  };
}

/** Tries each file with the key from the buyer's mail. */
async function openDownloads({ shops: [shop] }: World, order: Order, [mail]: Mail[]) {
  const open = [];
  for (const { sku, downloadId } of order.lines) {
    if (!downloadId || !mail) continue;
    const path = `/api/orders/${order.number}/downloads/${downloadId}${linkIn(mail).query}`;
    if ((await new Shopper(shop.url).send('GET', path)).status === 200) open.push(sku);
  }
  return open.sort().join(' ');
}

/** Money is still on its way, or an order that is over could still be charged. */
async function isUnsettled({ amazon }: World, order: Order): Promise<boolean> {
  const { status, permissionId, capturePending, refundPending } = order;
  if (minorUnits(capturePending) + minorUnits(refundPending) > 0) return true;
  if (['confirmed', 'partly-shipped', 'on-hold'].includes(status) || !permissionId) return false;
  const permission = await amazon.permission(permissionId);
  const objects = [...permission.charges, ...(permission.kind === 'order' ? [permission] : [])];
  return objects.some(({ status }) => ['Pending', 'Open', 'Suspended'].includes(status.state));
}

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): (key: Key) => Item[] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return (key) => groups.get(key) ?? [];
}
