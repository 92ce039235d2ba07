import { countOpenBuyerRequests, listOpenBuyerRequests } from '@/db/buyer-requests';
import { adminRoute } from '@/lib/http/admin';
import { readPage } from '@/lib/http/paging';
import { json } from '@/lib/http/route';
import { buyerRequestJson } from '@/lib/orders/order-json';

const PAGE_SIZE = 100;

export const GET = adminRoute(async ({ url }) => {
  const wanted = new URL(url).searchParams.get('page');
  const { offset, ...paging } = readPage(wanted, await countOpenBuyerRequests(), PAGE_SIZE);
  const requests = (await listOpenBuyerRequests(PAGE_SIZE, offset)).map(({ request, order }) => ({
    orderNumber: order.number,
    kind: request.kind,
    ...buyerRequestJson(request),
  }));
  return json({ ...paging, requests });
});
