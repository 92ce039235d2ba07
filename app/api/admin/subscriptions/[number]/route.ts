import { json } from '@/lib/http/route';
import { adminSubscriptionRoute } from '@/lib/http/subscriptions';
import { subscriptionJson } from '@/lib/subscriptions/subscription-json';

export const GET = adminSubscriptionRoute(async (record) => json(await subscriptionJson(record)));
