import { z } from 'zod';
import { findOrderByNumber, type Order } from '@/db/orders';
import { randomId } from '@/lib/ids';
import { findOwnOrder } from '@/lib/orders/access';
import { awaitOutcome } from '@/lib/orders/advance';
import { changeOrder, type Edit } from '@/lib/orders/change';
import { orderJson } from '@/lib/orders/order-json';
import { fail, type Failure, type Result } from '@/lib/result';
import { adminRoute } from './admin';
import { readJson } from './body';
import { json, route } from './route';

/** `id` names something of the order's, such as a dispute. */
type Params = { number: string; id?: string };
type OrderHandler = (order: Order, request: Request, params: Params) => Promise<Response | Failure>;

const noSuchOrder = fail('not-found', 'not-found', 'There is no such order.');

/** For the order's buyer. To anyone else it does not exist. */
export function ownOrderRoute(handle: OrderHandler) {
  return route<{ number: string }>(async (request, { number }) => {
    const order = await findOwnOrder(number, new URL(request.url).searchParams.get('key'));
    return order ? handle(order, request, { number }) : noSuchOrder;
  });
}

export function adminOrderRoute(handle: OrderHandler) {
  return adminRoute<Params>(async (request, params) => {
    const order = await findOrderByNumber(params.number);
    return order ? handle(order, request, params) : noSuchOrder;
  });
}

/** Carries out one of the merchant's actions, and answers with the order as it then stands. */
export function orderActionRoute<Schema extends z.ZodType>(
  schema: Schema,
  editFor: (body: z.infer<Schema>, key: string, order: Order, params: Params) => Edit | Failure,
) {
  return adminOrderRoute(async (order, request, params) => {
    const body = await readJson(request, schema);
    if (!body.ok) return body;
    const read = readIdempotencyKey(request);
    if (!read.ok) return read;
    const { key } = read;
    const edit = editFor(body.data, key, order, params);
    if (typeof edit !== 'function') return edit;

    const changed = await changeOrder(order.id, edit);
    if (!changed.ok) return changed;
    const record = await awaitOutcome(changed, 'background');
    const failed = record.instructions.find((made) => made.key === key && made.state === 'failed');
    if (!failed) return json(orderJson(record));
    const what = failed.response ? 'take the answer' : `move the money for this ${failed.kind}`;
    const message = `Amazon did not ${what}. The order's timeline says why.`;
    return fail('declined', `${failed.kind}-failed`, message, { order: orderJson(record) });
  });
}

/** Without a key, a request is a new action. */
export function readIdempotencyKey({ headers }: Request): Result<{ key: string }> {
  const key = headers.get('idempotency-key') || randomId();
  if (key.length <= 255) return { ok: true, key };
  return fail('invalid', 'invalid-request', 'Idempotency-Key is longer than 255 characters.');
}

export const unitsSchema = z
  .array(z.object({ sku: z.string().max(100), quantity: z.int().min(1) }))
  .max(200);

export const trackingFields = {
  carrier: z.string().trim().max(60).optional(),
  trackingNumber: z.string().trim().max(100).optional(),
};
