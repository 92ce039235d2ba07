import { z } from 'zod';
import { orderActionRoute, unitsSchema } from '@/lib/http/orders';
import { receiveReturn } from '@/lib/orders/buyer/receipt';

// A form sends its ticks as words.
const flag = z.union([z.boolean(), z.stringbool()]).optional();

const schema = z.strictObject({
  lines: unitsSchema.optional(),
  restock: flag,
  refund: flag,
  delivery: flag,
  giftWrap: flag,
});

export const POST = orderActionRoute(schema, (receipt, key, _order, { id = '' }) =>
  receiveReturn(id, key, receipt),
);
