import { z } from 'zod';
import { readJson } from '@/lib/http/body';
import { adminOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';
import { orderJson } from '@/lib/orders/order-json';
import { settleOutcome } from '@/lib/orders/outcomes';

const schema = z.object({
  referenceId: z.string().max(100),
  outcome: z.enum(['succeeded', 'failed', 'missing']),
  id: z.string().trim().max(100).optional(),
});

export const POST = adminOrderRoute(async (order, request) => {
  const body = await readJson(request, schema);
  if (!body.ok) return body;
  const settled = await settleOutcome(order, body.data);
  return settled.ok ? json(orderJson(settled.record)) : settled;
});
