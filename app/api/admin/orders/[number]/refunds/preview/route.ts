import { entriesIfRefunded } from '@/lib/books/refunded';
import { total } from '@/lib/books/shares';
import { readJson } from '@/lib/http/body';
import { adminOrderRoute } from '@/lib/http/orders';
import { readRefundRequest, refundSchema } from '@/lib/http/refunds';
import { json } from '@/lib/http/route';
import { toPrice } from '@/lib/money';
import { recordOf } from '@/lib/orders/order-record';
import { workOutRefund } from '@/lib/orders/refund-request';

/** What a refund request would come to. Nothing is changed. */
export const POST = adminOrderRoute(async (order, request) => {
  const body = await readJson(request, refundSchema);
  const read = body.ok ? readRefundRequest(body.data, order) : body;
  if (!read.ok) return read;
  const record = await recordOf(order);
  const worked = workOutRefund(record, read.request);
  if (!worked.ok) return worked;

  const { currency } = order.bill;
  const tax = 0 - total(entriesIfRefunded(record, worked)).tax;
  return json({ amount: toPrice(worked.amount, currency), tax: toPrice(tax, currency) });
});
