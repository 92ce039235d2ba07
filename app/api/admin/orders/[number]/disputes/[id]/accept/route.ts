import { z } from 'zod';
import { orderActionRoute } from '@/lib/http/orders';
import { respond } from '@/lib/orders/disputes/actions';

export const POST = orderActionRoute(z.object({}), (_body, key, _order, { id = '' }) =>
  respond(key, { disputeId: id, kind: 'accept' }),
);
