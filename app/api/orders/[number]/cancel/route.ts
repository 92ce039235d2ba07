import { z } from 'zod';
import { buyerActionRoute, textSchema } from '@/lib/http/buyer-requests';
import { cancelAsBuyer } from '@/lib/orders/buyer/cancel';

const schema = z.strictObject({ reason: textSchema.optional() });

export const POST = buyerActionRoute('cancellation', schema, ({ reason }, key) =>
  cancelAsBuyer(key, reason),
);
