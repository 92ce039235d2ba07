import { z } from 'zod';
import { signOrderButton } from '@/lib/checkout/v2/address-form';
import { checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';

const body = z.object({ quoteId: z.string().max(64) });

export const POST = checkoutRoute('redirect', body, async (buyer, { quoteId }) => {
  const signed = await signOrderButton(buyer, quoteId);
  return signed.ok ? json(signed.button) : signed;
});
