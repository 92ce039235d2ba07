import { csvResponse } from '@/lib/csv/write';
import { adminRoute } from '@/lib/http/admin';
import { orderRows } from '@/lib/orders/export';
import { filterFor, searchSchema } from '@/lib/orders/search';

export const GET = adminRoute(async (request) => {
  const search = searchSchema.parse(Object.fromEntries(new URL(request.url).searchParams));
  return csvResponse('orders.csv', orderRows(filterFor(search)));
});
