import { entryRows, readPeriod } from '@/lib/books/report';
import { csvResponse } from '@/lib/csv/write';
import { adminRoute } from '@/lib/http/admin';

export const GET = adminRoute(async (request) => {
  const read = readPeriod(Object.fromEntries(new URL(request.url).searchParams));
  return read.ok ? csvResponse('books.csv', entryRows(read.period)) : read;
});
