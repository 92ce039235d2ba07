import { z } from 'zod';
import { readJson } from '@/lib/http/body';
import { json, redirectTo } from '@/lib/http/route';
import { ownSubscriptionRoute } from '@/lib/http/subscriptions';
import { linkToSubscription } from '@/lib/subscriptions/access';
import { challengeEnded, confirmNewChoices } from '@/lib/subscriptions/v1/new-choices';

const schema = z.object({
  confirmationFlow: z.boolean().default(false),
  accessToken: z.string().max(4096).optional(),
});

/** The buyer has picked another card or address in the widgets. The reply is shaped as an order's. */
export const POST = ownSubscriptionRoute(async (record, request) => {
  const body = await readJson(request, schema);
  if (!body.ok) return body;
  const { confirmationFlow, accessToken } = body.data;
  const confirmed = await confirmNewChoices(record, confirmationFlow, accessToken);
  if (!confirmed.ok) return confirmed;
  const status = confirmationFlow ? 'awaiting-buyer' : 'confirmed';
  return json({ status, orderUrl: await linkToSubscription(record, '?saved') });
});

/** Where Amazon sends the buyer after their bank's challenge, whatever happened there. */
export const GET = ownSubscriptionRoute(async (record) => {
  const { ok } = await challengeEnded(record);
  return redirectTo(await linkToSubscription(record, ok ? '?saved' : '/payment?failed'));
});
