import { assertOutsideTransaction } from '@/db/connection';
import type { Venue } from '@/db/ledger';
import { amazonEndpoints, standInEndpoints, type Endpoints } from './amazon-pay/endpoints';
import { nodeHttp } from './amazon-pay/node-http';
import type { TransportOptions } from './amazon-pay/transport';
import { findWay } from './payments/ways';
import { settings } from './settings';

// Where the protocol clients meet the settings. Local mode differs here and in the IPN certificate.

export type { Venue };

/**
 * A payment stays with the region, the environment and the way to pay that it was made with. Without
 * them it is out of reach: shown, but never shipped, billed or called for. Queries use `inReach`.
 */
export function isReachable(venue: Venue): boolean {
  return isHere(venue) && !isWayGone(venue);
}

/** What was paid here stays paid when its way to pay is taken out: its points and its downloads. */
export function isHere({ environment, region }: Venue): boolean {
  return environment === settings().environment && region === settings().region;
}

export function isWayGone({ protocol }: Venue): boolean {
  return protocol !== undefined && !findWay(protocol);
}

/** What would bring it back into reach. */
export function madeWith(venue: Venue): string {
  const variables = `AMAZON_PAY_ENV=${venue.environment} and AMAZON_PAY_REGION=${venue.region}`;
  if (!isWayGone(venue)) return variables;
  const way = `${venue.protocol}, a way to pay that this shop no longer has`;
  return isHere(venue) ? way : `${variables}, on ${way}`;
}

export function reachJson(venue: Venue) {
  return { environment: venue.environment, region: venue.region, outOfReach: !isReachable(venue) };
}

/** A route answers this with a 409, and a job is parked. */
export class OutOfReach extends Error {
  constructor(readonly venue: Venue) {
    super(`The payment is out of reach: it was made with ${madeWith(venue)}`);
  }
}

export function assertReachable(venue: Venue): void {
  if (isReachable(venue)) return;
  // Not the whole permission, which holds the buyer's address, since errors are logged.
  const { environment, region, protocol } = venue;
  throw new OutOfReach({ environment, region, protocol });
}

export interface ClientOptions extends TransportOptions {
  venue?: Venue;
}

/** Every client gets its address here, so no call goes out for a payment that is out of reach. */
export function endpoints(venue: Venue = settings()): Endpoints {
  assertReachable(venue);
  const { sandbox, environment, region } = settings();
  if (sandbox) return standInEndpoints(region, { api: sandbox.url, browser: sandbox.publicUrl });
  return amazonEndpoints(region, environment === 'live' ? 'live' : 'sandbox');
}

/** What every client is given. */
export function transport({ venue, beforeCall, ...options }: ClientOptions) {
  return {
    endpoints: endpoints(venue),
    http: nodeHttp,
    timeoutMs: settings().amazonTimeoutMs,
    // Short, since a buyer may be waiting. The reconciler does the patient retrying.
    retryDelaysMs: [200, 1000, 2200],
    ...options,
    beforeCall(action: string) {
      assertOutsideTransaction();
      return beforeCall?.(action);
    },
  };
}
