import { ownOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';
import { recordOf } from '@/lib/orders/order-record';
import { orderJson } from '@/lib/orders/order-json';

export const GET = ownOrderRoute(async (order) => json(orderJson(await recordOf(order))));
