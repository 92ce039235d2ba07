import type { Address } from '../address';
import { splitPayJetFields } from './envelope';

/** `unknown` is the gateway's own word for a fault in which it may have lost data. */
export type PayJetOutcome = 'done' | 'pending' | 'failed' | 'unknown';

export type PayJetReply = ReturnType<typeof readPayJetReply>;

/** Reads the plain text of a reply or a notification. Whatever it lacks is null. */
export function readPayJetReply(text: string) {
  const fields = splitPayJetFields(text);
  const get = (name: string) => fields.get(name)?.trim() || null;
  const amount = (name: string) => (/^\d{1,15}$/.test(get(name) ?? '') ? Number(get(name)) : null);

  const status = get('status');
  const code = get('code');
  if (!status || !code) throw new Error('It has no Status and Code. Is the password right?');
  return {
    status,
    code,
    outcome: payJetOutcome(status, code),
    /** For logs. Never decide by it. */
    description: get('description'),
    payId: get('payid'),
    xid: get('xid'),
    transId: get('transid'),
    userData: get('userdata'),
    /** The state at Amazon of the order, or of the authorization, capture or refund. */
    amazonStatus: get('amazonstatus'),
    orderId: get('orderid'),
    buyer: { id: get('userid'), name: get('buyername'), email: get('buyermail') },
    address: addressOf(get, ''),
    billingAddress: addressOf(get, 'bd'),
    totals: {
      authorized: amount('amountauth'),
      captured: amount('amountcap'),
      credited: amount('amountcred'),
    },
    /** In an inquiry: the Status of the payment's last action. */
    lastStatus: get('laststatus'),
  };
}

/** A code that begins with 2 can come with a pending status, so a failure takes `FAILED`. */
export function payJetOutcome(status: string, code = '00000000'): PayJetOutcome {
  if (code.startsWith('4')) return 'unknown';
  if (/^FAILED$/i.test(status)) return 'failed';
  if (/^PENDING$|_REQUEST$/i.test(status) || /^[67]/.test(code)) return 'pending';
  return /^(OK|AUTHORIZED)$/i.test(status) && code === '00000000' ? 'done' : 'unknown';
}

function addressOf(get: (name: string) => string | null, prefix: '' | 'bd'): Address | null {
  const part = (name: string) => get(`${prefix}addr${name}`);
  const address = {
    name: part('name'),
    addressLine1: part('street'),
    addressLine2: part('street2'),
    addressLine3: null,
    city: part('city'),
    county: null,
    district: null,
    stateOrRegion: part('state'),
    postalCode: part('zip'),
    countryCode: part('countrycode'),
  };
  if (Object.values(address).every((value) => value === null)) return null;
  return { ...address, phoneNumber: prefix ? null : get('phonenumber') };
}
