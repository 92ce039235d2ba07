import { countSubscriptions, listSubscriptions } from '@/db/subscriptions';
import { adminRoute } from '@/lib/http/admin';
import { readPage } from '@/lib/http/paging';
import { json } from '@/lib/http/route';
import { recordOf } from '@/lib/subscriptions/subscription-record';
import { subscriptionJson } from '@/lib/subscriptions/subscription-json';

const PAGE_SIZE = 100;

export const GET = adminRoute(async (request) => {
  const wanted = new URL(request.url).searchParams.get('page');
  const { page, pageCount, offset } = readPage(wanted, await countSubscriptions(), PAGE_SIZE);
  const subscriptions = [];
  for (const subscription of await listSubscriptions(PAGE_SIZE, offset)) {
    subscriptions.push(await subscriptionJson(await recordOf(subscription)));
  }
  return json({ subscriptions, page, pageCount });
});
