import { at, type Attempts } from './attempts';

// Every route outside the back office is in one of these two lists, or in those of its way to pay.

/** These take no id, or none of anything that is a buyer's. */
export const openRoutes = [
  'GET /account',
  'GET /cart',
  'GET /gallery',
  'GET /gallery/[protocol]',
  'GET /login',
  'GET /search',
  'GET /try',
  'GET /admin/login',
  'GET /cached/[edition]',
  'GET /cached/[edition]/categories',
  'GET /cached/[edition]/delivery',
  'GET /cached/[edition]/list/[query]',
  'GET /cached/[edition]/privacy',
  'GET /cached/[edition]/product/[productId]',
  'GET /cached/[edition]/product/[productId]/social-image',
  'GET /cached/[edition]/seller',
  'GET /cached/[edition]/social-image',
  'GET /cached/[edition]/terms',
  'GET /media/[id]',
  'GET /sandbox/[...path]',
  'POST /sandbox/[...path]',
  'POST /api/auth/logout',
  'GET /api/cart',
  'POST /api/cart/form',
  'POST /api/cart/items',
  'PATCH /api/cart/items/[sku]',
  'DELETE /api/cart/items/[sku]',
  'GET /api/health',
  'GET /api/points',
  'GET /api/products',
  'POST /api/try/[story]',
  'GET /api/visitor',
  'GET /api/wire-log/listener',
  'POST /api/visitor/flow',
  // It takes only what Amazon has signed: see its own test.
  'POST /api/amazon-pay/ipn',
];

export const openActions = [
  'app/admin/login/actions.ts logIn',
  'app/admin/login/actions.ts logOut',
  'components/stories/actions.ts dismissNote',
];

/** How somebody who has learnt all of a customer's ids would try each of the others. */
export const guardedRoutes: Record<string, Attempts> = {
  'GET /orders/[number]': ({ orders }) => at(orders, '/orders/*'),
  'GET /orders/[number]/invoices/[invoice]': ({ invoices }) => at(invoices, '/orders/*'),
  'GET /api/orders/[number]/invoices': ({ orders }) => at(orders, '/api/orders/*/invoices'),
  'GET /api/orders/[number]': ({ orders }) => at(orders, '/api/orders/*?key=guess'),
  'GET /api/orders/[number]/wire-log': ({ orders }) => at(orders, '/api/orders/*/wire-log'),
  'POST /api/orders/[number]/claim': ({ orders }) => at(orders, '/api/orders/*/claim'),
  'GET /api/orders/[number]/downloads/[id]': ({ downloads }) => at(downloads, '/api/orders/*'),

  'GET /subscriptions/[number]': (own) => at(own.subscriptions, '/subscriptions/*'),
  'GET /api/subscriptions/[number]': (own) => at(own.subscriptions, '/api/subscriptions/*'),
  'POST /api/subscriptions/[number]': (own) =>
    at(own.subscriptions, '/api/subscriptions/*', { action: 'cancel' }),

  // Last, since the owner's try ends their orders and closes their downloads.
  'POST /api/orders/[number]/play/[move]': ({ orders }) =>
    ['ship', 'renew', 'charge-back', 'refund'].flatMap((move) =>
      at(orders, `/api/orders/*/play/${move}`),
    ),
  'POST /api/orders/[number]/cancel': ({ orders }) => at(orders, '/api/orders/*/cancel', {}),
  'POST /api/orders/[number]/returns': ({ orders }) =>
    at(orders, '/api/orders/*/returns', { lines: [], reason: 'Not mine' }),
};
