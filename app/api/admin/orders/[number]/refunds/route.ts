import { z } from 'zod';
import { orderActionRoute, unitsSchema } from '@/lib/http/orders';
import { refund } from '@/lib/orders/actions';
import { readTypedAmount } from '@/lib/typed-amount';

const body = z.strictObject({
  amount: z.string().max(40),
  restock: unitsSchema.optional(),
  note: z.string().trim().max(500).optional(),
});

export const POST = orderActionRoute(body, ({ amount, ...request }, key, order) => {
  const typed = readTypedAmount(amount, order.bill.currency);
  return typed.ok ? refund(key, { ...request, amount: typed.amount }) : typed;
});
