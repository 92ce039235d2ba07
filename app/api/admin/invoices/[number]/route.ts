import { findInvoice } from '@/db/invoices';
import { adminRoute } from '@/lib/http/admin';
import { json } from '@/lib/http/route';
import { invoiceJson } from '@/lib/invoices/report';
import { fail } from '@/lib/result';

export const GET = adminRoute<{ number: string }>(async (_request, { number }) => {
  const invoice = await findInvoice(number);
  if (!invoice) return fail('not-found', 'not-found', 'There is no such invoice or credit note.');
  return json(invoiceJson(invoice));
});
