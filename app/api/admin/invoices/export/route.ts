import { readPeriod } from '@/lib/books/report';
import { csvResponse } from '@/lib/csv/write';
import { adminRoute } from '@/lib/http/admin';
import { invoiceRows } from '@/lib/invoices/report';

export const GET = adminRoute(async (request) => {
  const read = readPeriod(Object.fromEntries(new URL(request.url).searchParams));
  return read.ok ? csvResponse('invoices.csv', invoiceRows(read.period)) : read;
});
