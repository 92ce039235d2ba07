import { layouts } from '@/lib/catalog/csv/columns';
import { catalogRows } from '@/lib/catalog/csv/export';
import { csvResponse } from '@/lib/csv/write';
import { adminRoute } from '@/lib/http/admin';
import { fail } from '@/lib/result';

export const GET = adminRoute(async (request) => {
  const wanted = new URL(request.url).searchParams.get('columns') ?? 'simple';
  const layout = layouts.find((name) => name === wanted);
  if (!layout) return fail('invalid', 'invalid-request', 'columns is simple or shopify.');
  return csvResponse(`products-${layout}.csv`, catalogRows(layout));
});
