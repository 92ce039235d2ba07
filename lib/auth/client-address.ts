import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import { isIPv4, isIPv6 } from 'node:net';
import { randomId } from '@/lib/ids';
import { settings } from '@/lib/settings';
import { singleton } from '@/lib/singleton';

/**
 * Who is calling, for rate limits. Each trusted proxy adds its caller to the end of
 * X-Forwarded-For. Whatever stands before those entries is the client's own word, and is ignored.
 */
export function clientAddress(headers: Headers, proxies = settings().trustedProxies): string {
  const forwarded = headers.get('x-forwarded-for')?.split(',') ?? [];
  const peer = headers.get(stampPeerAddresses()) ?? '';
  return networkOf([...forwarded, peer].at(-1 - proxies) ?? peer);
}

/**
 * Next hides the socket, and passes on an X-Forwarded-For that a client made up. So each request
 * is stamped with its peer's address as it arrives, in a header whose name no client can know.
 * Gives that name.
 */
export function stampPeerAddresses(): string {
  return singleton('peer-header', () => {
    const name = `x-peer-${randomId()}`;
    subscribe('http.server.request.start', (message) => {
      // Node documents this channel's message, but types it as unknown.
      const { request } = message as { request: IncomingMessage };
      request.headers[name] = request.socket.remoteAddress;
    });
    return name;
  });
}

function networkOf(entry: string): string {
  const text = entry.trim();
  const v4 = /^(?:::ffff:)?([\d.]+)(?::\d+)?$/i.exec(text)?.[1] ?? '';
  if (isIPv4(v4)) return v4;

  // One IPv6 subscriber holds a whole /64, so only the first four groups tell clients apart.
  const v6 = /^\[(.+)\]/.exec(text)?.[1] ?? text;
  if (!isIPv6(v6)) return 'unknown';
  const [head = [], tail = []] = v6.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  const network = groups.slice(0, 4).map((group) => parseInt(group, 16).toString(16));
  return `${network.join(':')}::/64`;
}
