import { addressSchema } from '@/lib/amazon-pay/address';
import { quoteBuyNow } from '@/lib/checkout/v2/buy-now';
import { checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';
import { choicesSchema } from '@/lib/pricing/bill';

const body = choicesSchema.extend({
  shippingAddress: addressSchema.nullable().default(null),
  billingAddress: addressSchema.nullish(),
});

export const POST = checkoutRoute('buy-now', body, async (buyer, request) => {
  const { shippingAddress, ...choices } = request;
  const result = await quoteBuyNow(buyer, shippingAddress, choices);
  return result.ok ? json(result.quote) : result;
});
