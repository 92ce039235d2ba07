import { z } from 'zod';
import type { Environment } from '../endpoints';
import { echoedText, jsonText, optionalText, requiredText } from '../fields';
import { v1Subject, v2Subject, type Subject } from './subject';
import type { SnsMessage } from './verify';

/** An Instant Payment Notification of either protocol. It names an object: go and read it. */
export type Notification = Subject & {
  /** Null for a genuine SNS message that is not from Amazon Pay. */
  protocol: 'v1' | 'v2' | null;
  /** Amazon's own name for it, such as `PaymentCapture` or `CHARGE`. */
  type: string;
  sellerId: string | null;
  /** Checkout v2 does not say. */
  environment: Environment | null;
  topic: string;
  /** The same on a redelivery. Two messages about one change have different ids. */
  messageId: string;
};

const v1Message = z.object({
  NotificationType: echoedText,
  SellerId: requiredText,
  ReleaseEnvironment: optionalText,
  NotificationData: optionalText,
  /** Set on the test messages that Seller Central sends, whose ids are made up. */
  IsSample: z.unknown().optional(),
});

// Amazon's pages have spelt these names in several cases: `MerchantID`, `merchantId`.
const v2Message = z
  .record(z.string(), z.unknown())
  .transform((fields) =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name.toLowerCase(), value])),
  )
  .pipe(
    z.object({
      merchantid: requiredText,
      objecttype: requiredText,
      objectid: requiredText,
      chargepermissionid: optionalText,
    }),
  );

const amazonPayMessage = jsonText.pipe(z.union([v2Message, v1Message]));

/** Reads a verified message. One that it cannot read is of the kind `other`; it never throws. */
export function parseNotification(sns: SnsMessage): Notification {
  const envelope = { topic: sns.TopicArn, messageId: sns.MessageId, environment: null };
  const message = amazonPayMessage.safeParse(sns.Message).data;

  if (!message || sns.Type !== 'Notification') {
    return { ...envelope, protocol: null, type: sns.Type, sellerId: null, kind: 'other' };
  }
  if ('objecttype' in message) {
    return {
      ...envelope,
      ...v2Subject(message.objecttype, message.objectid, message.chargepermissionid),
      protocol: 'v2',
      type: message.objecttype,
      sellerId: message.merchantid,
    };
  }
  const environment = message.ReleaseEnvironment?.toLowerCase();
  const isSample = message.IsSample === true || message.IsSample === 'true';
  return {
    ...envelope,
    ...(isSample ? { kind: 'other' } : v1Subject(message.NotificationData)),
    protocol: 'v1',
    type: message.NotificationType,
    sellerId: message.SellerId,
    environment: environment === 'sandbox' || environment === 'live' ? environment : null,
  };
}
