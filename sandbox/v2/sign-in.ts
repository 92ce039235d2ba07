import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { homeAddress, type Buyer } from '../buyers/buyers';
import { HOUR } from '../clock';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { defineTimer } from '../timers';
import { buyerView } from './buyer-views';
import { ApiError } from './errors';
import { checkReturnUrls, readPayload, requireStore, type SignedPayload } from './button';
import { sha256 } from './signature';

const signInPayload = z.strictObject({
  storeId: z.string(),
  signInReturnUrl: z.string(),
  signInCancelUrl: z.string().nullish(),
  signInScopes: z
    .array(
      z.enum([
        'name',
        'email',
        'postalCode',
        'shippingAddress',
        'billingAddress',
        'phoneNumber',
        'primeStatus',
      ]),
    )
    .default([]),
});

export type SignInPayload = z.output<typeof signInPayload>;

/** Kept under the token's hash. */
const signIns = new Table<{ id: string; buyer: Buyer; scopes: string[] }>('sign_ins');
const expiry = defineTimer('expire-sign-in', (sandbox, id) => signIns.delete(sandbox, id));

export function readSignInPayload(sandbox: Sandbox, signed: SignedPayload): SignInPayload {
  const payload = readPayload(sandbox, signInPayload, signed);
  const { storeId, signInReturnUrl, signInCancelUrl } = payload;
  requireStore(sandbox, storeId);
  checkReturnUrls(sandbox, { signInReturnUrl, signInCancelUrl });
  return payload;
}

/** Issues a token, good for an hour, and gives the address that the buyer returns to. */
export function signIn(sandbox: Sandbox, payload: SignInPayload, buyer: Buyer) {
  const buyerToken = `eyJ${randomBytes(180).toString('base64url')}`;
  const id = sha256(buyerToken);
  signIns.save(sandbox, { id, buyer, scopes: payload.signInScopes });
  expiry.set(sandbox, id, sandbox.clock.now() + HOUR);

  const returnUrl = new URL(payload.signInReturnUrl);
  returnUrl.searchParams.set('buyerToken', buyerToken);
  return { buyerToken, returnUrl: returnUrl.href };
}

export function readBuyerToken(sandbox: Sandbox, buyerToken: string) {
  const found = signIns.find(sandbox, sha256(buyerToken));
  if (!found) throw new ApiError('ResourceNotFound', 'The buyer token is unknown or has expired.');

  const { buyer, scopes } = found;
  const home = homeAddress(buyer);
  const addressFor = (scope: string) => (scopes.includes(scope) ? home : null);
  return {
    ...buyerView(buyer, scopes),
    postalCode: addressFor('postalCode')?.postalCode ?? null,
    countryCode: addressFor('postalCode')?.countryCode ?? null,
    shippingAddress: addressFor('shippingAddress'),
    billingAddress: addressFor('billingAddress'),
  };
}
