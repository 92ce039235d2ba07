import type { Shopper } from '@/scripts/clients/shopper';
import { HOME, type Belongings } from './belongings';

// Every route outside the back office is in one of these two lists.

/** These take no id, or none of anything that is a buyer's. */
export const openRoutes = [
  'GET /account',
  'GET /cart',
  'GET /gallery',
  'GET /gallery/[protocol]',
  'GET /login',
  'GET /login/return',
  'GET /search',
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
  'GET /api/auth/[...nextauth]',
  'POST /api/auth/[...nextauth]',
  'POST /api/auth/logout',
  'POST /api/auth/sign-in',
  'GET /api/auth/sign-in/[state]',
  'GET /api/cart',
  'POST /api/cart/form',
  'POST /api/cart/items',
  'PATCH /api/cart/items/[sku]',
  'DELETE /api/cart/items/[sku]',
  'POST /api/checkout/address/quote',
  'POST /api/checkout/button',
  'POST /api/checkout/buy-now/quote',
  'POST /api/checkout/cancel',
  'POST /api/checkout/promo-code',
  'POST /api/checkout/redirect/button',
  'GET /api/health',
  'GET /api/points',
  'GET /api/products',
  'GET /api/visitor',
  'GET /api/wire-log/listener',
  'POST /api/visitor/flow',
  // It takes only what Amazon has signed: see its own test.
  'POST /api/amazon-pay/ipn',
  // These two hand their id on, unread, to a route of the list below.
  'GET /checkout',
  'GET /api/checkout/cancel',
];

export const openActions = [
  'app/admin/login/actions.ts logIn',
  'app/admin/login/actions.ts logOut',
];

/** What to send. Without a `path`, it goes to the route's own. */
interface Attempt {
  path?: string;
  body?: object;
}

type Attempts = (own: Belongings, visitor: Shopper) => Attempt[] | Promise<Attempt[]>;

const at = (ids: string[], path: string, body?: object) =>
  ids.map((id) => ({ path: path.replace('*', id), body }));
const as = (field: string, ids: string[], rest = {}) =>
  ids.map((id) => ({ body: { [field]: id, ...rest } }));
const v1Ids = ({ references, agreements }: Belongings) => [...references, ...agreements];

/** How somebody who has learnt all of a customer's ids would try each of the others. */
export const guardedRoutes: Record<string, Attempts> = {
  'GET /orders/[number]': ({ orders }) => at(orders, '/orders/*'),
  'GET /orders/[number]/payment': ({ orders }) => at(orders, '/orders/*/payment'),
  'GET /orders/[number]/invoices/[invoice]': ({ invoices }) => at(invoices, '/orders/*'),
  'GET /api/orders/[number]/invoices': ({ orders }) => at(orders, '/api/orders/*/invoices'),
  'GET /api/orders/[number]': ({ orders }) => at(orders, '/api/orders/*?key=guess'),
  'GET /api/orders/[number]/wire-log': ({ orders }) => at(orders, '/api/orders/*/wire-log'),
  'POST /api/orders/[number]/claim': ({ orders }) => at(orders, '/api/orders/*/claim'),
  'POST /api/orders/[number]/payment': ({ orders }) => at(orders, '/api/orders/*/payment', {}),
  'GET /api/orders/[number]/downloads/[id]': ({ downloads }) => at(downloads, '/api/orders/*'),

  'GET /subscriptions/[number]': (own) => at(own.subscriptions, '/subscriptions/*'),
  'GET /subscriptions/[number]/payment': (own) => at(own.subscriptions, '/subscriptions/*/payment'),
  'GET /api/subscriptions/[number]': (own) => at(own.subscriptions, '/api/subscriptions/*'),
  'GET /api/subscriptions/[number]/payment': (own) =>
    at(own.subscriptions, '/api/subscriptions/*/payment'),
  'POST /api/subscriptions/[number]/payment': (own) =>
    at(own.subscriptions, '/api/subscriptions/*/payment', {}),
  'POST /api/subscriptions/[number]': (own) =>
    at(own.subscriptions, '/api/subscriptions/*', { action: 'cancel' }),

  'GET /checkout/address': ({ quotes }) => at(quotes.address, '/checkout/address?quote=*'),
  'POST /api/checkout/address/button': ({ quotes }) => as('quoteId', quotes.address),
  'GET /api/checkout/address/return/[quoteId]': async ({ quotes, sessions }, visitor) => {
    const { quoteId } = await visitor.call('POST', '/api/checkout/address/quote', {
      address: HOME,
    });
    return [quoteId, ...quotes.address].flatMap((id) =>
      at(sessions, `/api/checkout/address/return/${id}?amazonCheckoutSessionId=*`),
    );
  },

  'POST /api/checkout/buy-now/orders': async ({ quotes, sessions }, visitor) => {
    const { quoteId } = await visitor.quoteBuyNow({ shippingAddress: HOME });
    const checkboxes = [{ template: 'MERCHANT_DISCLOSURE', isChecked: true }];
    return [quoteId, ...quotes.buyNow].flatMap((id) =>
      as('amazonCheckoutSessionId', sessions, { quoteId: id, checkboxes }),
    );
  },

  'GET /checkout/review': (own) => at(own.sessions, '/checkout/review?amazonCheckoutSessionId=*'),
  'POST /api/checkout/redirect/quote': ({ sessions }) => as('checkoutSessionId', sessions),
  'POST /api/checkout/redirect/orders': ({ quotes }) => as('quoteId', quotes.redirect),
  'GET /api/checkout/redirect/return/[number]': ({ orders }) =>
    at(orders, '/api/checkout/redirect/return/*'),

  'POST /api/checkout/widgets/one-time': (own) => as('billingAgreementId', v1Ids(own)),
  'POST /api/checkout/widgets/quote': (own) => [
    ...as('orderReferenceId', v1Ids(own)),
    ...as('billingAgreementId', v1Ids(own)),
  ],
  'POST /api/checkout/widgets/orders': ({ quotes }) => as('quoteId', quotes.widgets),
  'GET /api/checkout/widgets/return/[number]/[claim]': ({ orders }) =>
    at(orders, '/api/checkout/widgets/return/*/failure'),

  // Last, since the owner's try ends their orders and closes their downloads.
  'POST /api/orders/[number]/cancel': ({ orders }) => at(orders, '/api/orders/*/cancel', {}),
  'POST /api/orders/[number]/returns': ({ orders }) =>
    at(orders, '/api/orders/*/returns', { lines: [], reason: 'Not mine' }),
};

/** These may answer an id that is not the visitor's with the page that a new checkout begins on. */
export const startingPages = ['GET /checkout/address', 'GET /checkout/review'];
