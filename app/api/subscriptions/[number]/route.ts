import { readJson } from '@/lib/http/body';
import { json } from '@/lib/http/route';
import { actionReply, ownSubscriptionRoute } from '@/lib/http/subscriptions';
import { buyerRequestSchema } from '@/lib/subscriptions/actions';
import { subscriptionJson } from '@/lib/subscriptions/subscription-json';

export const GET = ownSubscriptionRoute(async (record) => json(await subscriptionJson(record)));

export const POST = ownSubscriptionRoute(async (record, request) => {
  const body = await readJson(request, buyerRequestSchema);
  return body.ok ? actionReply(record, request, body.data) : body;
});
