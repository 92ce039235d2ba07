import { readPeriod } from '@/lib/books/report';
import { csvResponse } from '@/lib/csv/write';
import { adminRoute } from '@/lib/http/admin';
import { payoutRows } from '@/lib/settlements/export';

export const GET = adminRoute(async (request) => {
  const read = readPeriod(Object.fromEntries(new URL(request.url).searchParams));
  return read.ok ? csvResponse('payouts.csv', payoutRows(read.period)) : read;
});
