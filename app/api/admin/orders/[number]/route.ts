import { adminOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';
import { recordOf } from '@/lib/orders/order-record';
import { orderJson } from '@/lib/orders/order-json';
import { settledJson } from '@/lib/settlements/json';

export const GET = adminOrderRoute(async (order) =>
  json({
    ...orderJson(await recordOf(order)),
    settlement: await settledJson(order.id, order.bill.currency),
  }),
);
