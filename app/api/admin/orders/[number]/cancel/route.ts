import { z } from 'zod';
import { orderActionRoute } from '@/lib/http/orders';
import { cancel } from '@/lib/orders/actions';

export const POST = orderActionRoute(z.object({}), () => cancel);
