import { listInvoicesOfOrder } from '@/db/invoices';
import { adminOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';
import { invoiceOnRequest } from '@/lib/invoices/issue';
import { invoiceJson } from '@/lib/invoices/report';
import { recordOf } from '@/lib/orders/order-record';

export const GET = adminOrderRoute(async ({ id }) =>
  json({ invoices: (await listInvoicesOfOrder(id)).map(invoiceJson) }),
);

export const POST = adminOrderRoute(async (order) => {
  const issued = await invoiceOnRequest(await recordOf(order));
  return issued.ok ? json({ invoices: issued.invoices.map(invoiceJson) }) : issued;
});
