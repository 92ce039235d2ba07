import { countOutOfReach, listOrderNumbers } from '@/db/order-lists';
import { isWayGone, madeWith, type Venue } from '@/lib/amazon';
import { warning, type Finding } from './finding';

const SUBJECT = 'Out of reach';
const MOST_NAMED = 20;

type Group = Venue & { orders: number; subscriptions: number };

export async function checkReach(): Promise<Finding[]> {
  // The way to pay sets a group apart only if it is the reason.
  const groups = new Map<string, Group>();
  for (const { protocol, ...row } of await countOutOfReach()) {
    const group: Group = isWayGone({ ...row, protocol }) ? { ...row, protocol } : row;
    const same = groups.get(madeWith(group));
    group.orders += same?.orders ?? 0;
    group.subscriptions += same?.subscriptions ?? 0;
    groups.set(madeWith(group), group);
  }
  return Promise.all([...groups.values()].map(describe));
}

async function describe(group: Group) {
  const { orders, subscriptions, ...venue } = group;
  const numbers = await listOrderNumbers({ venue }, MOST_NAMED);
  const named = `${numbers.join(', ')}${orders > numbers.length ? ' and more' : ''}`;
  return warning(
    SUBJECT,
    `Made with ${madeWith(venue)}. Orders: ${orders} (${named}). Subscriptions: ${subscriptions}.`,
    isWayGone(venue)
      ? 'Nothing is shipped or billed for them. Finish them in Seller Central, or put that way back.'
      : 'Nothing is shipped, billed or counted for them. To finish them, start with those settings.',
  );
}
