import { z } from 'zod';
import { orderActionRoute, trackingFields, unitsSchema } from '@/lib/http/orders';
import { ship } from '@/lib/orders/actions';
import { readTypedAmount } from '@/lib/typed-amount';

const body = z.strictObject({
  lines: unitsSchema.optional(),
  ...trackingFields,
  extra: z.string().max(40).optional(),
});

export const POST = orderActionRoute(body, ({ extra, ...shipment }, key, order) => {
  const typed = readTypedAmount(extra || '0', order.bill.currency);
  return typed.ok ? ship(key, { ...shipment, extra: typed.amount }) : typed;
});
