import { readJson } from '@/lib/http/body';
import { json } from '@/lib/http/route';
import { actionReply, ownSubscriptionRoute } from '@/lib/http/subscriptions';
import { buyerRequestSchema } from '@/lib/subscriptions/actions';
import { subscriptionJson } from '@/lib/subscriptions/subscription-json';

export const GET = ownSubscriptionRoute(async (file) => json(await subscriptionJson(file)));

export const POST = ownSubscriptionRoute(async (file, request) => {
  const body = await readJson(request, buyerRequestSchema);
  return body.ok ? actionReply(file, request, body.data) : body;
});
