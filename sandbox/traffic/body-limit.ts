import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';

export function limitBody(mebibytes: number, refuse: (c: Context) => Response): MiddlewareHandler {
  const maxSize = mebibytes * 1024 * 1024;
  const measure = bodyLimit({
    maxSize,
    onError(c) {
      const response = refuse(c);
      // The body is left unread, so the caller must not send its next request on this connection.
      response.headers.set('connection', 'close');
      return response;
    },
  });
  // Node holds a request to its stated length, and trusting that saves setting up a stream.
  return (c, next) =>
    Number(c.req.header('content-length')) <= maxSize ? next() : measure(c, next);
}
