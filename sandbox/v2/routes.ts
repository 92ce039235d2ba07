import { Hono } from 'hono';
import type { Sandbox } from '../sandbox';
import { apiRoutes } from './api/routes';
import { controlRoutes } from './control';
import { hostedRoutes } from './hosted/routes';

/** Checkout v2: the API, checkout.js, the hosted pages and their control routes. */
export function checkoutV2Routes(sandbox: Sandbox): Hono {
  const api = apiRoutes(sandbox);
  return new Hono()
    .route('/v2', api)
    .route('/sandbox/v2', api)
    .route('/_control', controlRoutes(sandbox))
    .route('/', hostedRoutes(sandbox));
}
