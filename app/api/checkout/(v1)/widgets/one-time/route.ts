import { z } from 'zod';
import { problem } from '@/lib/checkout/problems';
import { leaveSubscription } from '@/lib/checkout/v1/agreement';
import { checkoutRoute } from '@/lib/http/checkout';
import { mwsIdSchema } from '@/lib/checkout/v1/ids';
import { sellsSubscriptions } from '@/lib/checkout/v1/widgets';
import { json } from '@/lib/http/route';

const body = z.object({ billingAgreementId: mwsIdSchema });

export const POST = checkoutRoute('widgets', body, async (buyer, { billingAgreementId }) => {
  if (!sellsSubscriptions()) return problem('no-subscriptions');
  const left = await leaveSubscription(buyer, billingAgreementId);
  return left.ok ? json({ orderReferenceId: left.orderReferenceId }) : left;
});
