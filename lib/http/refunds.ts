import { z } from 'zod';
import type { Order } from '@/db/orders';
import type { RefundRequest } from '@/lib/orders/refund-request';
import type { Result } from '@/lib/result';
import { readTypedAmount } from '@/lib/typed-amount';
import { unitsSchema } from './orders';

export const refundSchema = z.strictObject({
  lines: unitsSchema.optional(),
  delivery: z.boolean().optional(),
  giftWrap: z.boolean().optional(),
  amount: z.string().max(40).optional(),
  goodwill: z.boolean().optional(),
  restock: unitsSchema.optional(),
  note: z.string().trim().max(500).optional(),
});

export function readRefundRequest(
  { amount, ...request }: z.infer<typeof refundSchema>,
  { bill }: Order,
): Result<{ request: RefundRequest }> {
  if (amount === undefined) return { ok: true, request };
  const typed = readTypedAmount(amount, bill.currency);
  return typed.ok ? { ok: true, request: { ...request, amount: typed.amount } } : typed;
}
