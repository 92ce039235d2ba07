import { z } from 'zod';
import { orderActionRoute } from '@/lib/http/orders';
import { recordOutcome } from '@/lib/orders/disputes/actions';
import { readTypedAmount } from '@/lib/typed-amount';

const body = z.strictObject({
  outcome: z.enum(['won', 'lost']),
  amount: z.string().max(40).optional(),
});

export const POST = orderActionRoute(body, ({ outcome, amount }, _key, order, { id = '' }) => {
  const typed = amount ? readTypedAmount(amount, order.bill.currency) : undefined;
  return typed?.ok === false ? typed : recordOutcome(id, outcome, typed?.amount);
});
