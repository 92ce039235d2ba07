import { countDisputes, listDisputesByDeadline } from '@/db/disputes';
import { adminRoute } from '@/lib/http/admin';
import { readPage } from '@/lib/http/paging';
import { json } from '@/lib/http/route';
import { disputeJson } from '@/lib/orders/order-json';

const PAGE_SIZE = 100;

export const GET = adminRoute(async (request) => {
  const wanted = new URL(request.url).searchParams.get('page');
  const { offset, ...paging } = readPage(wanted, await countDisputes(), PAGE_SIZE);
  const disputes = (await listDisputesByDeadline(PAGE_SIZE, offset)).map(({ dispute, order }) => ({
    orderNumber: order.number,
    ...disputeJson(dispute, order),
  }));
  return json({ ...paging, disputes });
});
