import { createPrivateKey, sign } from 'node:crypto';
import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { signingIdentity } from './certificate';
import type { Delivery } from './deliveries';

export type Sealer = ReturnType<typeof createSealer>;

/** Gives a function that wraps a message in a signed SNS envelope. */
export function createSealer(sandbox: Sandbox) {
  const { privateKey, fileName } = signingIdentity(sandbox);
  const key = createPrivateKey(privateKey);
  const { loopbackUrl, region } = sandbox.config;
  const { snsRegion, marketplaceId } = REGIONS[region];
  const topic = `arn:aws:sns:${snsRegion}:291180941288:${marketplaceId}${sandbox.merchant.sellerId}`;
  const subscription = `${topic}:00000000-0000-4000-8000-000000000000`;

  return (delivery: Delivery) => {
    // SNS signs these fields in this order.
    const signed = {
      Message: delivery.message,
      MessageId: delivery.id,
      Timestamp: delivery.publishedAt,
      TopicArn: topic,
      Type: 'Notification',
    };
    const lines = Object.entries(signed).map(([name, value]) => `${name}\n${value}\n`);
    return {
      headers: {
        'content-type': 'text/plain; charset=UTF-8',
        'user-agent': 'Amazon Simple Notification Service Agent',
        'x-amz-sns-message-type': signed.Type,
        'x-amz-sns-message-id': delivery.id,
        'x-amz-sns-topic-arn': topic,
        'x-amz-sns-subscription-arn': subscription,
      },
      body: JSON.stringify({
        ...signed,
        SignatureVersion: '1',
        Signature: sign('sha1', Buffer.from(lines.join('')), key).toString('base64'),
        SigningCertURL: `${loopbackUrl}/${fileName}`,
        UnsubscribeURL: `${loopbackUrl}/?Action=Unsubscribe&SubscriptionArn=${subscription}`,
      }),
    };
  };
}
