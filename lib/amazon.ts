import { assertOutsideTransaction } from '@/db/connection';
import type { Venue } from '@/db/ledger';
import { amazonEndpoints, standInEndpoints, type Endpoints } from './amazon-pay/endpoints';
import { nodeHttp } from './amazon-pay/node-http';
import type { TransportOptions } from './amazon-pay/transport';
import { BatchClient } from './amazon-pay/v1/batch/client';
import { MwsClient } from './amazon-pay/v1/client';
import { CheckoutClient } from './amazon-pay/v2/client';
import { readPrivateKey } from './amazon-pay/v2/private-key';
import { ReportsClient } from './amazon-pay/v2/reports/client';
import { settings } from './settings';
import { singleton } from './singleton';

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

export function mws(options: ClientOptions = {}): MwsClient {
  return new MwsClient(mwsOptions(options));
}

export function batchApi(options: ClientOptions = {}): BatchClient {
  // A feed or a report can take far longer than a call, so the client keeps its own time-out.
  return new BatchClient({ ...mwsOptions(options), timeoutMs: undefined });
}

function mwsOptions(options: ClientOptions) {
  const { account } = settings();
  const { authToken, ...keys } = account.v1();
  return {
    ...transport(options),
    ...keys,
    sellerId: account.merchantId(),
    mwsAuthToken: authToken,
  };
}

export function checkoutApi(options: ClientOptions = {}): CheckoutClient {
  return new CheckoutClient({ ...transport(options), ...signingKey() });
}

export function reportsApi(options: ClientOptions = {}): ReportsClient {
  return new ReportsClient({ ...transport(options), ...signingKey() });
}

/** The key that signs Checkout v2's calls and buttons. */
export function signingKey() {
  return singleton('signing-key', () => {
    const { publicKeyId, privateKey } = settings().account.v2();
    return { publicKeyId, privateKey: readPrivateKey(privateKey) };
  });
}

function transport({ venue, beforeCall, ...options }: ClientOptions) {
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
