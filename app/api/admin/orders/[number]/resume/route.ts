import { z } from 'zod';
import { orderActionRoute } from '@/lib/http/orders';
import { releaseHold } from '@/lib/orders/actions';

export const POST = orderActionRoute(z.object({}), () => releaseHold);
