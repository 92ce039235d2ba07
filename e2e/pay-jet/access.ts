import type { Access } from '../support/access/ways';

export const access: Access = {
  openRoutes: [
    // They take only what the gateway has signed: see their own test.
    'GET /api/pay-jet/notify',
    'POST /api/pay-jet/notify',
    // They hand their ids on, unread, to a guarded route.
    'GET /api/checkout/widgets/return/[number]/[claim]/[key]',
    'POST /api/checkout/widgets/return/[number]/[claim]/[key]',
  ],
  guardedRoutes: {},
};
