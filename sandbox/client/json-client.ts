import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';

type HeaderValues = Record<string, string>;

/** A reply outside 2xx. `code` is the one in `{error: {code, message}}`, if there is one. */
export class ApiError extends Error {
  readonly code?: string;

  constructor(
    request: string,
    readonly status: number,
    readonly body: unknown,
  ) {
    super(`${request} answered ${status}: ${JSON.stringify(body).slice(0, 500)}`);
    // Any JSON value will do here: a missing field reads as undefined.
    this.code = (body as { error?: { code?: string } } | null)?.error?.code;
  }
}

export function keyed(key?: string): HeaderValues {
  return key ? { 'idempotency-key': key } : {};
}

/** Speaks JSON to one server, and keeps its cookies as a browser would. */
export class JsonClient {
  readonly cookies = new Map<string, string>();

  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  /** Gives the reply whatever its status, and follows no redirect. */
  async send(method: string, path: string, body?: unknown, extraHeaders: HeaderValues = {}) {
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
    const headers = {
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...(this.token && { authorization: `Bearer ${this.token}` }),
      ...(cookie && { cookie }),
      ...extraHeaders,
    };
    // Not fetch, which would take a good part of the cores from the servers that a benchmark loads.
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request(new URL(path, this.url), { method, headers }, resolve)
        .on('error', reject)
        .end(JSON.stringify(body));
    });
    for (const line of response.headers['set-cookie'] ?? []) {
      const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    const content = await text(response);
    const isJson = response.headers['content-type']?.includes('json');
    const reply: unknown = isJson ? JSON.parse(content) : content;
    return { status: response.statusCode ?? 0, headers: response.headers, reply };
  }

  /** Gives the body of a 2xx reply, and throws an `ApiError` for any other. */
  async call<Reply = unknown>(
    method: string,
    path: string,
    body?: unknown,
    headers?: HeaderValues,
  ): Promise<Reply> {
    const { status, reply } = await this.send(method, path, body, headers);
    if (status < 200 || status > 299) throw new ApiError(`${method} ${path}`, status, reply);
    // Taken on trust: the tests that use these clients are what checks the replies.
    return reply as Reply;
  }
}
