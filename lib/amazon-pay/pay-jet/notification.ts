import { timingSafeEqual } from 'node:crypto';
import type { PayJetKeys } from './client';
import { openPayJetEnvelope, splitPayJetFields } from './envelope';
import { payJetMac } from './mac';
import { readPayJetReply, type PayJetReply } from './replies';

type Verified =
  | { ok: true; notification: PayJetReply; /** Without its MAC, for a log. */ text: string }
  | { ok: false; reason: 'malformed' | 'forged'; detail: string };

/**
 * Opens the body or the query of a notification, and checks its MAC. That covers neither the XID
 * nor a time, and the message names no amount, so take it as a hint to inquire.
 */
export function verifyPayJetNotification(form: string, keys: PayJetKeys): Verified {
  const text = openPayJetEnvelope(form, keys.encryptionPassword);
  if (text === null) return { ok: false, reason: 'malformed', detail: 'It has no Len and Data.' };

  const fields = splitPayJetFields(text);
  const [payId, transId, status, code, mac = ''] = [
    'payid',
    'transid',
    'status',
    'code',
    'mac',
  ].map((name) => fields.get(name));
  const expected = payJetMac([payId, transId, keys.merchantId, status, code], keys.hmacPassword);
  const isSigned =
    /^[\da-f]{64}$/i.test(mac) &&
    timingSafeEqual(Buffer.from(mac, 'hex'), Buffer.from(expected, 'hex'));
  if (!isSigned || !status?.trim() || !code?.trim()) {
    return { ok: false, reason: 'forged', detail: 'It does not fit the two Pay-Jet passwords.' };
  }
  const unsigned = text.split('&').filter((pair) => !/^mac=/i.test(pair));
  return { ok: true, notification: readPayJetReply(text), text: unsigned.join('&') };
}
