import { checkoutRoute } from '@/lib/http/checkout';
import { json } from '@/lib/http/route';
import { choicesSchema } from '@/lib/pricing/bill';
import { whyNotCode } from '@/lib/promotions/holds';

const body = choicesSchema.pick({ promoCode: true });

/** Buy Now has no price until its popup is open, and a mistyped code should not wait for that. */
export const POST = checkoutRoute('buy-now', body, async (buyer, choices) =>
  json({ promoProblem: await whyNotCode(buyer, choices) }),
);
