import { z } from 'zod';
import { placeAgain } from '@/lib/checkout/v1/widgets';
import { readJson } from '@/lib/http/body';
import { orderReply } from '@/lib/http/checkout';
import { ownOrderRoute } from '@/lib/http/orders';
import { currentCredentials } from '@/lib/orders/access';

const schema = z.object({
  confirmationFlow: z.boolean().default(false),
  accessToken: z.string().max(4096).optional(),
});

/** The buyer has picked another card in the Wallet, after a decline. */
export const POST = ownOrderRoute(async (order, request) => {
  const body = await readJson(request, schema);
  if (!body.ok) return body;
  const { confirmationFlow, accessToken } = body.data;
  const record = await placeAgain(order, confirmationFlow, await currentCredentials(), accessToken);
  return orderReply({ ok: true, record });
});
