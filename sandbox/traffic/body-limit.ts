import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';

export function limitBody(mebibytes: number, refuse: (c: Context) => Response): MiddlewareHandler {
  return bodyLimit({
    maxSize: mebibytes * 1024 * 1024,
    onError(c) {
      const response = refuse(c);
      // The body is left unread, so the caller must not send its next request on this connection.
      response.headers.set('connection', 'close');
      return response;
    },
  });
}
