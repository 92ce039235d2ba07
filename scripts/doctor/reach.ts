import { countOutOfReach, listOrderNumbers } from '@/db/order-lists';
import { settingsOf } from '@/lib/amazon';
import { warning, type Finding } from './finding';

const SUBJECT = 'Out of reach';
const MOST_NAMED = 20;

export async function checkReach(): Promise<Finding[]> {
  return Promise.all((await countOutOfReach()).map(describe));
}

async function describe(group: Awaited<ReturnType<typeof countOutOfReach>>[number]) {
  const { orders, subscriptions, ...venue } = group;
  const numbers = await listOrderNumbers({ venue }, MOST_NAMED);
  const named = `${numbers.join(', ')}${orders > numbers.length ? ' and more' : ''}`;
  return warning(
    SUBJECT,
    `Made with ${settingsOf(venue)}. Orders: ${orders} (${named}). Subscriptions: ${subscriptions}.`,
    'Nothing is shipped, billed or counted for them. To finish them, start with those settings.',
  );
}
