import { assertOutsideTransaction } from '@/db/connection';
import type { Venue } from '@/db/ledger';
import { amazonEndpoints, standInEndpoints, type Endpoints } from './amazon-pay/endpoints';
import { nodeHttp } from './amazon-pay/node-http';
import type { TransportOptions } from './amazon-pay/transport';
import { settings } from './settings';

// Where the protocol clients meet the settings. Local mode differs here and in the IPN certificate.

export type { Venue };

/**
 * A payment stays with the region and environment that it was made in. Under any others it is out
 * of reach: shown, but never shipped, billed, counted or called for. Queries use `inReach`.
 */
export function isReachable({ environment, region }: Venue): boolean {
  return environment === settings().environment && region === settings().region;
}

/** The settings that would bring it back into reach. */
export function settingsOf({ environment, region }: Venue): string {
  return `AMAZON_PAY_ENV=${environment} and AMAZON_PAY_REGION=${region}`;
}

export function reachJson(venue: Venue) {
  return { environment: venue.environment, region: venue.region, outOfReach: !isReachable(venue) };
}

/** A route answers this with a 409, and a job is parked. */
export class OutOfReach extends Error {}

export function assertReachable(venue: Venue): void {
  if (isReachable(venue)) return;
  throw new OutOfReach(`Set ${settingsOf(venue)} to reach a payment that was made there`);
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
