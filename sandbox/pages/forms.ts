import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Config } from '../config';
import { renderProblem } from './layout';

/** No form or widget message comes near this size. */
export const smallBody = bodyLimit({ maxSize: 16 * 1024 });

/** Refuses a form that another site has made the browser post. */
export function ownFormsOnly(config: Config, limit = smallBody): MiddlewareHandler {
  return async (c, next) => {
    if (c.req.method === 'GET' || !isForeign(c, config)) return limit(c, next);
    return renderProblem(c, 'Refused', 'This form was sent from another site.', 403);
  };
}

function isForeign(c: Context, config: Config) {
  const site = c.req.header('sec-fetch-site');
  if (site) return site !== 'same-origin';
  // Browsers leave that header out over plain HTTP, except to loopback.
  const origin = c.req.header('origin');
  const ownOrigins = [config.publicUrl, c.req.url].map((url) => new URL(url).origin);
  return origin !== undefined && !ownOrigins.includes(origin);
}

/** Reads a URL-encoded form. A field left empty counts as not sent. */
export async function readForm(c: Context): Promise<Record<string, string | undefined>> {
  const fields = [...new URLSearchParams(await c.req.text())];
  return Object.fromEntries(fields.filter(([, value]) => value !== ''));
}
