import { z } from 'zod';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { csvResponse } from '@/lib/csv/write';
import { adminRoute } from '@/lib/http/admin';
import { filterFor } from '@/lib/orders/search';
import { fail } from '@/lib/result';
import { rowsToShip } from '@/lib/warehouse/export';

// Strict, since a filter that was passed over would hand over orders that were not meant.
const query = z.strictObject({
  only: z.literal('new').optional(),
  q: z.string().max(100).optional(),
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
});

/** Not a GET: the buyers of the orders in the file can no longer cancel them. */
export const POST = adminRoute(async (request) => {
  const asked = query.safeParse(Object.fromEntries(new URL(request.url).searchParams));
  if (!asked.success) return fail('invalid', 'invalid-request', z.prettifyError(asked.error));
  const rows = rowsToShip({ ...filterFor(asked.data), isNew: asked.data.only === 'new' });
  return csvResponse(`to-ship-${dayOf(now())}.csv`, rows);
});
