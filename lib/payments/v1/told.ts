import { z } from 'zod';
import type { Notice } from '@/db/schema/shapes/notice';
import { encodedAs, jsonText, optionalText, requiredText } from '@/lib/amazon-pay/fields';
import { listOf, parseXml } from '@/lib/amazon-pay/xml';
import { authorizationState, captureStates, permissionStates, refundStates } from './facts';

const status = z.object({ State: requiredText, ReasonCode: optionalText });
const IdList = listOf('Id', requiredText);

/** An agreement's notification is not among these: it can be about an address that it leaves out. */
const message = jsonText.pipe(
  z.object({
    NotificationData: encodedAs('XML', parseXml).pipe(
      z
        .object({
          OrderReferenceNotification: z.object({
            OrderReference: z.object({ OrderReferenceStatus: status }),
          }),
          AuthorizationNotification: z.object({
            AuthorizationDetails: z.object({ AuthorizationStatus: status, IdList }),
          }),
          CaptureNotification: z.object({
            CaptureDetails: z.object({ CaptureStatus: status, IdList }),
          }),
          RefundNotification: z.object({ RefundDetails: z.object({ RefundStatus: status }) }),
        })
        .partial(),
    ),
  }),
);

/** The state in a notification, in the ledger's words. Nothing for one that the shop does not know. */
export function toldBy(text: string): Notice['told'] {
  const data = message.safeParse(text).data?.NotificationData ?? {};

  const order = data.OrderReferenceNotification?.OrderReference.OrderReferenceStatus;
  if (order) return told(permissionStates[order.State], order);

  const authorization = data.AuthorizationNotification?.AuthorizationDetails;
  if (authorization) {
    const { AuthorizationStatus: own, IdList: ids } = authorization;
    const isCaptured = ids.length > 0 && own.ReasonCode === 'MaxCapturesProcessed';
    return isCaptured
      ? { state: 'capturing', reason: null, ids }
      : told(authorizationState(own), own, ids);
  }

  const capture = data.CaptureNotification?.CaptureDetails;
  if (capture) {
    return told(captureStates[capture.CaptureStatus.State], capture.CaptureStatus, capture.IdList);
  }

  const refund = data.RefundNotification?.RefundDetails.RefundStatus;
  return refund && told(refundStates[refund.State], refund);
}

function told<State>(
  state: State | undefined,
  { ReasonCode }: z.output<typeof status>,
  ids?: string[],
) {
  return state && { state, reason: ReasonCode, ids };
}
