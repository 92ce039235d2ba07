import { z } from 'zod';
import { csvResponse } from '@/lib/csv/write';
import { adminRoute } from '@/lib/http/admin';
import { readQuery } from '@/lib/http/body';
import { payoutRows } from '@/lib/settlements/export';
import { accountSchema } from '@/lib/settlements/review';

const schema = accountSchema.extend({ from: z.iso.date().optional(), to: z.iso.date().optional() });

export const GET = adminRoute(async (request) => {
  const query = readQuery(request, schema);
  if (!query.ok) return query;
  const { from, to, ...account } = query.data;
  return csvResponse('payouts.csv', payoutRows(account, { from, to }));
});
