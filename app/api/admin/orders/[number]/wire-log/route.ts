import { countWireLog } from '@/db/wire-log';
import { adminOrderRoute } from '@/lib/http/orders';
import { json } from '@/lib/http/route';

/** Tells an open page that its diagram has grown. */
export const GET = adminOrderRoute(async ({ id }) => json({ entries: await countWireLog(id) }));
