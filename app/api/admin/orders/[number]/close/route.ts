import { z } from 'zod';
import { orderActionRoute } from '@/lib/http/orders';
import { close } from '@/lib/orders/actions';
import { readTypedAmount } from '@/lib/typed-amount';

const body = z.object({ refund: z.string().max(40).optional() });

export const POST = orderActionRoute(body, ({ refund }, _key, order) => {
  if (refund === undefined) return close;
  const typed = readTypedAmount(refund, order.bill.currency);
  return typed.ok ? (record) => close(record, typed.amount) : typed;
});
