import { verify } from 'node:crypto';
import { z } from 'zod';
import { jsonText, requiredText } from '../fields';
import { certificateKey, isTrustedCertificateUrl } from './certificate';

/** SNS carries 256 KiB, and escaping it as JSON can double that. Stop reading a body here. */
export const MAX_IPN_BYTES = 512 * 1024;

const snsMessage = z.object({
  Type: z.enum(['Notification', 'SubscriptionConfirmation', 'UnsubscribeConfirmation']),
  MessageId: requiredText,
  TopicArn: requiredText,
  Subject: z.string().nullish(),
  Message: z.string(),
  Timestamp: requiredText,
  SubscribeURL: z.string().nullish(),
  Token: z.string().nullish(),
  SignatureVersion: z.enum(['1', '2']),
  Signature: requiredText,
  SigningCertURL: requiredText,
});

export type SnsMessage = z.output<typeof snsMessage>;

/** Answer `certificate-unavailable` with a 5xx, which makes Amazon try again; the rest with a 4xx. */
type Rejection = 'too-large' | 'malformed' | 'forged' | 'certificate-unavailable';

export type Verification =
  { ok: true; message: SnsMessage } | { ok: false; reason: Rejection; detail: string };

/** What is signed, in this order, where present. */
const SIGNED_FIELDS = [
  'Message',
  'MessageId',
  'Subject',
  'SubscribeURL',
  'Timestamp',
  'Token',
  'TopicArn',
  'Type',
] as const;

/**
 * Proves that Amazon SNS sent a request body, and no more: anyone can own an SNS topic. So check
 * the notification's seller, and take it only as a hint to read the object from Amazon.
 */
export async function verifySnsMessage(
  body: string,
  { standInOrigin }: { standInOrigin?: string } = {},
): Promise<Verification> {
  if (Buffer.byteLength(body) > MAX_IPN_BYTES) {
    return reject('too-large', `The body is longer than ${MAX_IPN_BYTES} bytes.`);
  }
  const parsed = jsonText.pipe(snsMessage).safeParse(body);
  if (!parsed.success) {
    return reject('malformed', `The body is not an SNS message. ${z.prettifyError(parsed.error)}`);
  }
  const message = parsed.data;
  if (!isTrustedCertificateUrl(message.SigningCertURL, standInOrigin)) {
    return reject('forged', 'SigningCertURL is not a trusted address.');
  }

  const key = await certificateKey(message.SigningCertURL);
  if (key === 'missing') return reject('forged', 'There is no certificate at SigningCertURL.');
  if (key === 'unavailable') {
    return reject('certificate-unavailable', 'The certificate could not be fetched just now.');
  }

  const hash = message.SignatureVersion === '1' ? 'sha1' : 'sha256';
  const genuine = verify(hash, signedText(message), key, Buffer.from(message.Signature, 'base64'));
  return genuine ? { ok: true, message } : reject('forged', 'The signature does not match.');
}

function signedText(message: SnsMessage): Buffer {
  const present = SIGNED_FIELDS.filter((name) => typeof message[name] === 'string');
  return Buffer.from(present.map((name) => `${name}\n${message[name]}\n`).join(''));
}

function reject(reason: Rejection, detail: string): Verification {
  return { ok: false, reason, detail };
}
