import type { QuoteJson } from '@/lib/checkout/quote';

// The browser's side of the shop's JSON API.

export interface ApiError {
  ok: false;
  /** The API's own code, or `unreachable`. Then the request may still have been carried out. */
  code: string;
  /** Words for the buyer. Missing if the shop could not be reached. */
  message?: string;
  /** With `quote-changed`. */
  quote?: QuoteJson;
  /** With `region-needed`: the answers, and which address the question is about. */
  regions?: { code: string; name: string }[];
  taxRegionFor?: string;
  /** With an error that is about one field: of an address, or of the shop's own. */
  field?: string;
  /** The price, while one of the shop's own fields keeps it from being ordered. */
  preview?: QuoteJson;
  /** With an error that is about an order. */
  orderUrl?: string;
}

export type Reply<Body> = { ok: true; body: Body } | ApiError;

type ErrorBody = { error: { code: string; message: string } };

/** A step of a checkout, or an action on an order. It waits long, because the shop may be waiting for Amazon. */
export function post<Body>(path: string, data: object = {}, key?: string): Promise<Reply<Body>> {
  return request('POST', path, data, { timeoutMs: 60_000, key });
}

/** Never throws. */
export async function request<Body>(
  method: string,
  path: string,
  data?: object,
  { timeoutMs = 15_000, key }: { timeoutMs?: number; key?: string } = {},
): Promise<Reply<Body>> {
  try {
    const response = await fetch(path, {
      method,
      body: data && JSON.stringify(data),
      headers: data && {
        'content-type': 'application/json',
        ...(key && { 'idempotency-key': key }),
      },
      // A change must land even if the buyer is already on their way to the next page.
      keepalive: data !== undefined,
      signal: AbortSignal.timeout(timeoutMs),
    });
    // These are the shop's own routes, so their replies need no parser in the browser.
    if (response.ok) return { ok: true, body: (await response.json()) as Body };
    const { error, ...details } = (await response.json()) as ErrorBody;
    return { ...details, ok: false, code: error.code, message: error.message };
  } catch {
    return { ok: false, code: 'unreachable' };
  }
}
