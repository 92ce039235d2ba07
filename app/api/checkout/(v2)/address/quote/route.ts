import { z } from 'zod';
import { quoteTypedAddress } from '@/lib/checkout/v2/address-form';
import { checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';
import { choicesSchema } from '@/lib/pricing/bill';

const body = choicesSchema.extend({ address: z.record(z.string(), z.string().nullable()) });

export const POST = checkoutRoute('redirect', body, async (buyer, { address, ...choices }) => {
  const result = await quoteTypedAddress(buyer, address, choices);
  return result.ok ? json(result.quote) : result;
});
