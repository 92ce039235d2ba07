import { z } from 'zod';
import { leaveSubscription } from '@/lib/checkout/v1/agreement';
import { checkoutRoute } from '@/lib/http/checkout';
import { mwsIdSchema } from '@/lib/checkout/v1/ids';
import { json } from '@/lib/http/route';

const body = z.object({ billingAgreementId: mwsIdSchema });

export const POST = checkoutRoute('widgets', body, async (buyer, { billingAgreementId }) => {
  const left = await leaveSubscription(buyer, billingAgreementId);
  return left.ok ? json({ orderReferenceId: left.orderReferenceId }) : left;
});
