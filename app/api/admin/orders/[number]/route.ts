import { adminOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';
import { fileOf } from '@/lib/orders/order-file';
import { orderJson } from '@/lib/orders/order-json';
import { settledJson } from '@/lib/settlements/json';

export const GET = adminOrderRoute(async (order) =>
  json({
    ...orderJson(await fileOf(order)),
    settlement: await settledJson(order.id, order.bill.currency),
  }),
);
