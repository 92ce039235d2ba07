import { countWireLog } from '@/db/wire-log';
import { ownOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';
import { fail } from '@/lib/result';
import { settings } from '@/lib/settings';

/** Tells an open page that its diagram has grown. A buyer has one in local mode only. */
export const GET = ownOrderRoute(async ({ id }) =>
  settings().sandbox
    ? json({ entries: await countWireLog(id) })
    : fail('not-found', 'not-found', 'There is no such route.'),
);
