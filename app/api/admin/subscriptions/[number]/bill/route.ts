import { actionReply, adminSubscriptionRoute } from '@/lib/http/subscriptions';

export const POST = adminSubscriptionRoute((record, request) =>
  actionReply(record, request, { action: 'bill' }),
);
