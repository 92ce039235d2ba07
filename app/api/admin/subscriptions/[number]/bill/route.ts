import { actionReply, adminSubscriptionRoute } from '@/lib/http/subscriptions';

export const POST = adminSubscriptionRoute((file, request) =>
  actionReply(file, request, { action: 'bill' }),
);
