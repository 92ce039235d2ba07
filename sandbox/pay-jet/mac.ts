import { createHmac } from 'node:crypto';
import { isSameSecret } from '../merchant';
import type { GatewayKeys } from './account';
import { BadParameter } from './codes';
import { joinPairs, seal, type Pairs } from './envelope';
import type { Fields } from './fields';

/** An absent value is empty and keeps its asterisk. */
export function macOf(password: string, values: Pairs[string][]): string {
  const hmac = createHmac('sha256', password).update(values.join('*'), 'latin1');
  return hmac.digest('hex').toUpperCase();
}

export function checkMac(keys: GatewayKeys, fields: Fields): void {
  const expected = macOf(keys.payJetHmacPassword, [
    fields.optional('PayID'),
    fields.optional('TransID'),
    keys.payJetMerchantId,
    fields.optional('Amount'),
    fields.optional('Currency'),
  ]);
  if (!isSameSecret(fields.required('MAC').toUpperCase(), expected)) {
    throw new BadParameter('MAC', 'invalid', 'It signs PayID*TransID*MerchantID*Amount*Currency.');
  }
}

/** A notification or a browser's return. Unlike a reply, it has a MAC and is padded with spaces. */
export function signAndSeal(keys: GatewayKeys, pairs: Pairs): string {
  const { PayID, TransID, Status, Code } = pairs;
  const MAC = macOf(keys.payJetHmacPassword, [PayID, TransID, keys.payJetMerchantId, Status, Code]);
  return seal(keys.payJetEncryptionPassword, joinPairs({ ...pairs, MAC }), ' ');
}
