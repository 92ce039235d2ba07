import { createPublicKey, type KeyObject } from 'node:crypto';
import { outcomeOfStatus } from '../error';
import { fetchBounded } from '../http';

/**
 * The middle label must be a region. The looser pattern in Amazon's SDKs also matches
 * `sns.s3-us-west-2.amazonaws.com`, which is an S3 bucket named "sns" and not SNS.
 */
const SNS_ORIGIN = /^https:\/\/sns\.[a-z]{2}(-gov)?-[a-z]+-\d\.amazonaws\.com(\.cn)?$/;

const LIMITS = { timeoutMs: 5_000, maxBytes: 32 * 1024 };
const CACHE_SIZE = 16;
const CACHE_MS = 60 * 60 * 1000;

/** `missing`: the host has no such certificate. `unavailable`: it could not say just now. */
type Lookup = KeyObject | 'missing' | 'unavailable';

const cache = new Map<string, { key: KeyObject; expiresAt: number }>();
const underWay = new Map<string, Promise<Lookup>>();

/** Whether a certificate may be fetched from here. A stand-in's origin replaces Amazon's. */
export function isTrustedCertificateUrl(text: string, standInOrigin?: string): boolean {
  if (!URL.canParse(text)) return false;
  const { origin, pathname, href } = new URL(text);

  // A plain file and nothing more: no login, query or fragment.
  if (href !== origin + pathname || !/^[\w/-]+\.pem$/.test(pathname)) return false;
  return standInOrigin ? origin === new URL(standInOrigin).origin : SNS_ORIGIN.test(origin);
}

/** The public key of a trusted certificate. Messages that arrive together share one download. */
export async function certificateKey(url: string): Promise<Lookup> {
  const cached = cache.get(url);
  if (cached && cached.expiresAt > Date.now()) return cached.key;

  const lookup = underWay.get(url) ?? download(url).finally(() => underWay.delete(url));
  underWay.set(url, lookup);
  return lookup;
}

async function download(url: string): Promise<Lookup> {
  const reply = await fetchBounded({ method: 'GET', url }, LIMITS);
  if (!('body' in reply)) return 'unavailable';
  if (reply.status >= 400 && outcomeOfStatus(reply.status) === 'unknown') return 'unavailable';

  const key = reply.status === 200 && readRsaKey(reply.body);
  if (!key) return 'missing';

  cache.delete(url);
  cache.set(url, { key, expiresAt: Date.now() + CACHE_MS });
  const [oldest] = cache.keys();
  if (oldest && cache.size > CACHE_SIZE) cache.delete(oldest);
  return key;
}

function readRsaKey(pem: Buffer): KeyObject | null {
  try {
    const key = createPublicKey(pem);
    return key.asymmetricKeyType === 'rsa' ? key : null;
  } catch {
    return null;
  }
}
