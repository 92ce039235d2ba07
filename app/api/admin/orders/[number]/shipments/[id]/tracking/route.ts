import { z } from 'zod';
import { orderActionRoute, trackingFields } from '@/lib/http/orders';
import { setTracking } from '@/lib/orders/tracking';

export const POST = orderActionRoute(
  z.strictObject(trackingFields),
  (tracking, _key, _order, { id }) => setTracking(Number(id), tracking),
);
