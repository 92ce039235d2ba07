import { orderActionRoute } from '@/lib/http/orders';
import { correctAddress } from '@/lib/orders/actions';
import { typedAddressSchema } from '@/lib/pricing/destination';

export const POST = orderActionRoute(typedAddressSchema, correctAddress);
