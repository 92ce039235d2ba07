import { ownOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';
import { fileOf } from '@/lib/orders/order-file';
import { orderJson } from '@/lib/orders/order-json';

export const GET = ownOrderRoute(async (order) => json(orderJson(await fileOf(order))));
