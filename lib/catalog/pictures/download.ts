import { lookup } from 'node:dns';
import type { IncomingMessage } from 'node:http';
import { Agent, get } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { assertOutsideTransaction } from '@/db/connection';
import { errorMessage } from '@/lib/log';
import { fail, type Result } from '@/lib/result';
import { limits, tooLargeMessage } from '../editing/limits';
import { isPublicAddress } from './public-address';

const MOST_REDIRECTS = 5;
const NOT_PUBLIC = 'Its host is not at a public address.';
const headers = {
  accept: 'image/jpeg, image/png, image/webp, image/gif, image/avif',
  'user-agent': 'amazon-pay-storefront',
};

/** Where downloads may go, and how long one may take with its redirects. */
export interface Network {
  allows: (address: string) => boolean;
  agent: Agent;
  seconds: number;
}

// With an agent of its own, it never takes over a connection that was opened without the check.
export const internet: Network = {
  allows: isPublicAddress,
  agent: new Agent({ keepAlive: true }),
  seconds: limits.copySeconds,
};

export async function download(url: string, network: Network): Promise<Result<{ bytes: Buffer }>> {
  assertOutsideTransaction();
  const signal = AbortSignal.timeout(network.seconds * 1000);
  try {
    return { ok: true, bytes: await follow(new URL(url), network, signal) };
  } catch (error) {
    // The error has no words when each of a host's addresses has failed.
    const cause = errorMessage(error) || 'Its host cannot be reached.';
    const message = signal.aborted ? `It took more than ${network.seconds} seconds.` : cause;
    return fail('unavailable', 'download-failed', message);
  }
}

async function follow(url: URL, network: Network, signal: AbortSignal): Promise<Buffer> {
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await open(url, network, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return readBody(response);
    response.destroy();
    if (!headers.location || statusCode < 300 || statusCode > 399) {
      throw new Error(`Its host answered ${statusCode}.`);
    }
    url = new URL(headers.location, url);
  }
  throw new Error(`It is redirected more than ${MOST_REDIRECTS} times.`);
}

function open(url: URL, { allows, agent }: Network, signal: AbortSignal) {
  if (url.protocol !== 'https:') throw new Error('It leads to an address that is not https.');
  // Node looks up only names. `URL` has turned every spelling of an IP address into the usual one.
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(host) && !allows(host)) throw new Error(NOT_PUBLIC);
  return new Promise<IncomingMessage>((resolve, reject) => {
    get(url, { agent, headers, signal, lookup: lookUpOnly(allows) }, resolve).on('error', reject);
  });
}

/** The connection goes to the very address that was checked, so a name cannot change in between. */
function lookUpOnly(allows: Network['allows']): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, found) => {
      const allowed = error ? [] : found.filter(({ address }) => allows(address));
      const [first] = allowed;
      if (!first) done(error ?? new Error(NOT_PUBLIC), []);
      else done(null, options.all ? allowed : first.address, first.family);
    });
  };
}

async function readBody(response: IncomingMessage): Promise<Buffer> {
  const announced = Number(response.headers['content-length'] ?? 0);
  const chunks: Buffer[] = [];
  let size = 0;
  // Leaving the loop closes the connection.
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (Math.max(size, announced) > limits.imageBytes) {
      throw new Error(tooLargeMessage('An image', limits.imageBytes));
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
