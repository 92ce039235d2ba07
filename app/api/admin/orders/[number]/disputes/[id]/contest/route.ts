import { orderActionRoute } from '@/lib/http/orders';
import { respond } from '@/lib/orders/disputes/actions';
import { evidenceSchema } from '@/lib/orders/disputes/evidence';

export const POST = orderActionRoute(evidenceSchema, (evidence, key, _order, { id = '' }) =>
  respond(key, { disputeId: id, kind: 'contest', evidence }),
);
