import { z } from 'zod';
import type { Sandbox } from '../../sandbox';
import { ApiError } from '../errors';
import { text } from '../fields';
import { missing, parseJson } from '../parse';
import { requireChargePermission } from '../permissions';
import { readBuyerToken } from '../sign-in';
import type { Answer, Call, CallRequest } from './call';
import { carrierCode } from './carriers';

export const BUYER_CALLS: Call[] = [
  {
    action: 'GetBuyer',
    method: 'GET',
    path: '/buyers/:id',
    answer: (sandbox, { id }) => ({ status: 200, body: readBuyerToken(sandbox, id) }),
  },
  {
    action: 'CreateDeliveryTracker',
    method: 'POST',
    path: '/deliveryTrackers',
    quota: { live: [10, 1], sandbox: [1, 1] },
    answer: trackDelivery,
  },
];

const trackerBody = z.strictObject({
  chargePermissionId: z.string().optional(),
  amazonOrderReferenceId: z.string().optional(),
  deliveryDetails: z
    .array(z.strictObject({ trackingNumber: text(256).min(1), carrierCode }))
    .min(1),
});

/** At Amazon a tracker drives Alexa's notices. Here it only shows in the call log. */
function trackDelivery(sandbox: Sandbox, request: CallRequest): Answer {
  const body = parseJson(trackerBody, request.body);
  if (body.chargePermissionId && body.amazonOrderReferenceId) {
    const message = 'Send chargePermissionId or amazonOrderReferenceId, not both.';
    throw new ApiError('InvalidParameterCombination', message);
  }
  const id = body.chargePermissionId ?? body.amazonOrderReferenceId;
  if (!id) throw missing('chargePermissionId');
  requireChargePermission(sandbox, id);
  return { status: 200, body };
}
