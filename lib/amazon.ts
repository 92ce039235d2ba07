import { assertOutsideTransaction } from '@/db/connection';
import { amazonEndpoints, standInEndpoints, type Endpoints } from './amazon-pay/endpoints';
import { nodeHttp } from './amazon-pay/node-http';
import type { TransportOptions } from './amazon-pay/transport';
import { BatchClient } from './amazon-pay/v1/batch/client';
import { MwsClient } from './amazon-pay/v1/client';
import { CheckoutClient } from './amazon-pay/v2/client';
import { readPrivateKey } from './amazon-pay/v2/private-key';
import { settings, type Settings } from './settings';
import { singleton } from './singleton';

// Where the protocol clients meet the settings. Local mode differs here and in the IPN certificate.

/** Which of Amazon's services to talk to. An order keeps the one that it was placed on. */
export type Venue = Pick<Settings, 'environment' | 'region'>;

export interface ClientOptions extends TransportOptions {
  venue?: Venue;
}

/** The local sandbox's keys never go to Amazon, and Amazon's never go to the local sandbox. */
export function isReachable({ environment }: Venue): boolean {
  return (environment === 'local') === (settings().environment === 'local');
}

export function endpoints(venue: Venue = settings()): Endpoints {
  const { sandbox } = settings();
  if (venue.environment === 'local' && sandbox) {
    return standInEndpoints(venue.region, { api: sandbox.url, browser: sandbox.publicUrl });
  }
  if (venue.environment !== 'local' && !sandbox) {
    return amazonEndpoints(venue.region, venue.environment);
  }
  throw new Error(`Set AMAZON_PAY_ENV=${venue.environment} to reach a payment that was made there`);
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
