import { readCartId } from '@/lib/cart/cookie';
import { viewCart } from '@/lib/cart/view';
import { json, route } from '@/lib/http/route';

export const GET = route(async () => json(await viewCart(await readCartId())));
