import { z } from 'zod';
import type { BuyerRequest } from '@/db/buyer-requests';
import { awaitOutcome } from '@/lib/orders/advance';
import { LONGEST_TEXT } from '@/lib/orders/buyer/requests';
import { changeOrder, type Edit } from '@/lib/orders/change';
import { orderJson } from '@/lib/orders/order-json';
import { readJson } from './body';
import { ownOrderRoute, readIdempotencyKey } from './orders';
import { json } from './route';

export const textSchema = z.string().trim().max(LONGEST_TEXT);
export const answerSchema = z.strictObject({ message: textSchema.optional() });

/** Carries out what a buyer asks, and answers with the order: 202 if that waits for the merchant. */
export function buyerActionRoute<Schema extends z.ZodType>(
  kind: BuyerRequest['kind'],
  schema: Schema,
  editFor: (body: z.infer<Schema>, key: string) => Edit,
) {
  return ownOrderRoute(async (order, request) => {
    const body = await readJson(request, schema);
    if (!body.ok) return body;
    const read = readIdempotencyKey(request);
    if (!read.ok) return read;
    const changed = await changeOrder(order.id, editFor(body.data, read.key));
    if (!changed.ok) return changed;

    const record = await awaitOutcome(changed, 'buyer');
    const made = record.buyerRequests.findLast((one) => one.kind === kind);
    return json(orderJson(record), made?.state === 'requested' ? 202 : 200);
  });
}
