import { z } from 'zod';
import { orderActionRoute } from '@/lib/http/orders';
import { close } from '@/lib/orders/actions';

export const POST = orderActionRoute(z.object({}), () => close);
