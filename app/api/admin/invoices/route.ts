import { countInvoices, listInvoices } from '@/db/invoices';
import { readPeriod } from '@/lib/books/report';
import { adminRoute } from '@/lib/http/admin';
import { readPage } from '@/lib/http/paging';
import { json } from '@/lib/http/route';
import { invoiceJson } from '@/lib/invoices/report';

const PAGE_SIZE = 100;

export const GET = adminRoute(async (request) => {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const read = readPeriod(query);
  if (!read.ok) return read;
  const { offset, ...paging } = readPage(query.page, await countInvoices(read.period), PAGE_SIZE);
  const invoices = await listInvoices(read.period, PAGE_SIZE, offset);
  return json({ ...paging, invoices: invoices.map(invoiceJson) });
});
