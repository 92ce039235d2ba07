import { z } from 'zod';
import { buyerActionRoute, textSchema } from '@/lib/http/buyer-requests';
import { unitsSchema } from '@/lib/http/orders';
import { requestReturn } from '@/lib/orders/buyer/returns';

const schema = z.strictObject({ lines: unitsSchema, reason: textSchema });

export const POST = buyerActionRoute('return', schema, (body, key) => requestReturn(key, body));
