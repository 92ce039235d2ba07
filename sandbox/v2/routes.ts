import { Hono } from 'hono';
import { serveBundle } from '../pages/assets';
import type { Sandbox } from '../sandbox';
import { apiRoutes } from './api/routes';
import { controlRoutes } from './control';

/** Checkout v2: the API, checkout.js, the hosted pages and their control routes. */
export function checkoutV2Routes(sandbox: Sandbox): Hono {
  const api = apiRoutes(sandbox);
  return new Hono()
    .route('/v2', api)
    .route('/sandbox/v2', api)
    .route('/_control', controlRoutes(sandbox))
    .get('/checkout.js', serveBundle(new URL('./browser/checkout.ts', import.meta.url)));
}
