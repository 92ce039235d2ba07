import { createHash, randomBytes } from 'node:crypto';
import { HOUR } from '../clock';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import { defineTimer } from '../timers';
import type { Buyer } from './buyers';

export const SCOPES = [
  'profile',
  'profile:user_id',
  'postal_code',
  'payments:widget',
  'payments:shipping_address',
  'payments:billing_address',
] as const;
export type Scope = (typeof SCOPES)[number];

/** What an access token stands for. The token itself is not kept, only its hash. */
export interface Grant {
  id: string;
  buyer: Buyer;
  scopes: Scope[];
  issuedAt: number;
  expiresAt: number;
}

const grants = new Table<Grant>('grants');
const expiry = defineTimer('expire-grant', (sandbox, id) => grants.delete(sandbox, id));

export function issueAccessToken(sandbox: Sandbox, buyer: Buyer, scopes: readonly Scope[]): string {
  // Real tokens have 350 characters or more, which has overflowed many a column.
  const token = `Atza|${randomBytes(270).toString('base64url')}`;
  const issuedAt = sandbox.clock.now();
  const grant = {
    id: hash(token),
    buyer,
    scopes: [...scopes],
    issuedAt,
    expiresAt: issuedAt + HOUR,
  };
  grants.save(sandbox, grant);
  expiry.set(sandbox, grant.id, grant.expiresAt);
  return token;
}

/** Undefined for a token that is unknown, or more than an hour old in business time. */
export function findGrant(sandbox: Sandbox, token: string): Grant | undefined {
  return grants.find(sandbox, hash(token));
}

function hash(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}
