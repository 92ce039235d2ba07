import { z } from 'zod';
import { quoteWidgets } from '@/lib/checkout/v1/widgets';
import { checkoutRoute } from '@/lib/http/checkout';
import { mwsIdSchema } from '@/lib/checkout/v1/ids';
import { json } from '@/lib/http/route';
import { choicesSchema } from '@/lib/pricing/bill';
import { fail } from '@/lib/result';

const body = choicesSchema.extend({
  orderReferenceId: mwsIdSchema.optional(),
  billingAgreementId: mwsIdSchema.optional(),
  quoteId: z.string().max(64).optional(),
  accessToken: z.string().max(4096).optional(),
});

export const POST = checkoutRoute('widgets', body, async (buyer, request) => {
  const { orderReferenceId, billingAgreementId, accessToken, quoteId, ...choices } = request;
  const id = orderReferenceId ? { orderReferenceId } : billingAgreementId && { billingAgreementId };
  if (!id)
    return fail('invalid', 'invalid-request', 'Send orderReferenceId or billingAgreementId.');

  const result = await quoteWidgets(buyer, { ...id, accessToken, quoteId }, choices);
  return result.ok ? json(result.quote) : result;
});
