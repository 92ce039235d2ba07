import { z } from 'zod';
import { signCheckoutButton } from '@/lib/checkout/v2/redirect';
import { checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';

export const POST = checkoutRoute('redirect', z.object({}), async ({ cartId }) => {
  const signed = await signCheckoutButton(cartId);
  return signed.ok ? json(signed.button) : signed;
});
