import { z } from 'zod';
import { orderActionRoute, unitsSchema } from '@/lib/http/orders';
import { ship } from '@/lib/orders/actions';
import { readTypedAmount } from '@/lib/typed-amount';

const body = z.strictObject({
  lines: unitsSchema.optional(),
  carrier: z.string().trim().max(60).optional(),
  trackingNumber: z.string().trim().max(100).optional(),
  extra: z.string().max(40).optional(),
});

export const POST = orderActionRoute(body, ({ extra, ...shipment }, key, order) => {
  const typed = readTypedAmount(extra || '0', order.bill.currency);
  return typed.ok ? ship(key, { ...shipment, extra: typed.amount }) : typed;
});
