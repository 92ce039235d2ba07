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

/** Speaks JSON to one server, and keeps its cookies as a browser would. */
export class JsonClient {
  readonly cookies = new Map<string, string>();

  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  /** Gives the reply whatever its status, and follows no redirect. */
  async fetch(method: string, path: string, body?: unknown, headers: HeaderValues = {}) {
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
    const response = await fetch(new URL(path, this.url), {
      method,
      redirect: 'manual',
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(cookie && { cookie }),
        ...headers,
      },
      body: JSON.stringify(body),
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  /** Gives the body of a 2xx reply, and throws an `ApiError` for any other. */
  async call<Reply = unknown>(
    method: string,
    path: string,
    body?: unknown,
    headers?: HeaderValues,
  ): Promise<Reply> {
    const response = await this.fetch(method, path, body, headers);
    const isJson = response.headers.get('content-type')?.includes('json');
    const reply: unknown = isJson ? await response.json() : await response.text();
    if (!response.ok) throw new ApiError(`${method} ${path}`, response.status, reply);
    // Taken on trust: the tests that use these clients are what checks the replies.
    return reply as Reply;
  }
}
