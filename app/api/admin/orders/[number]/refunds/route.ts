import { orderActionRoute } from '@/lib/http/orders';
import { readRefundRequest, refundSchema } from '@/lib/http/refunds';
import { refund } from '@/lib/orders/actions';

export const POST = orderActionRoute(refundSchema, (body, key, order) => {
  const read = readRefundRequest(body, order);
  return read.ok ? refund(key, read.request) : read;
});
