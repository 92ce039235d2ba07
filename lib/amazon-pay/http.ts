import type { Failure } from './error';

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  url: string;
  headers?: Record<string, string>;
  body?: string | Buffer<ArrayBuffer>;
}

export interface HttpReply {
  status: number;
  headers: Pick<Headers, 'get'>;
  body: Buffer;
}

export type Http = typeof fetchBounded;

/**
 * One HTTP exchange, bounded in time and size. A redirect comes back as a reply and is not
 * followed, since that would hand a signed request to another address.
 */
export async function fetchBounded(
  { url, method, headers, body }: HttpRequest,
  { timeoutMs, maxBytes }: { timeoutMs: number; maxBytes: number },
): Promise<HttpReply | Failure> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
    const { status } = response;
    const content = await readAtMost(response, maxBytes);
    return content
      ? { status, headers: response.headers, body: content }
      : tooLong(status, maxBytes);
  } catch (cause) {
    return signal.aborted ? timedOut(url, timeoutMs) : cutOff(url, cause);
  }
}

export function tooLong(status: number, maxBytes: number): Failure {
  const message = `The reply is longer than ${maxBytes} bytes.`;
  return { outcome: 'unknown', code: 'UnreadableReply', message, status };
}

export function timedOut(url: string, timeoutMs: number): Failure {
  const message = `${new URL(url).host} did not answer within ${timeoutMs} ms.`;
  return { outcome: 'unknown', code: 'Timeout', message };
}

export function cutOff(url: string, cause: unknown): Failure {
  const message = `The connection to ${new URL(url).host} failed or was cut.`;
  return { outcome: 'unknown', code: 'ConnectionFailed', message, cause };
}

async function readAtMost(response: Response, maxBytes: number): Promise<Buffer | null> {
  const reader = response.body?.getReader();
  // Filled in place, because joining the chunks would hold a large report in memory twice.
  let content = Buffer.alloc(
    Math.min(Number(response.headers.get('content-length')) || 0, maxBytes),
  );
  let size = 0;

  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;

    const needed = size + value.length;
    if (needed > maxBytes) {
      await reader.cancel();
      return null;
    }
    if (needed > content.length) content = Buffer.concat([content], Math.min(2 * needed, maxBytes));
    content.set(value, size);
    size = needed;
  }
  return content.subarray(0, size);
}
