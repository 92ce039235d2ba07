import { listInvoicesOfOrder } from '@/db/invoices';
import { ownOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';
import { invoiceJson } from '@/lib/invoices/report';

export const GET = ownOrderRoute(async ({ id }) =>
  json({ invoices: (await listInvoicesOfOrder(id)).map(invoiceJson) }),
);
