import { as, at } from '../support/access/attempts';
import { HOME, type Checkouts } from '../support/access/belongings';
import type { Access } from '../support/access/ways';

const checkouts: Checkouts = (owner, control) => {
  const ids = { sessions: [], quotes: { redirect: [], address: [], buyNow: [] } };
  const choice = { address: HOME };

  async function approve(sessionId: string) {
    const { returnUrl } = await control.approveCheckoutSession(sessionId);
    return (await owner.send('GET', returnUrl)).headers.location.split('/').at(-1);
  }

  async function redirect() {
    const { id } = await control.createCheckoutSession(await owner.redirectButton(), choice);
    const { quoteId } = await owner.quoteRedirect({ checkoutSessionId: id });
    ids.sessions.push(id);
    ids.quotes.redirect.push(quoteId);
    return () => owner.orderRedirect(quoteId).then(() => approve(id));
  }

  async function address() {
    const { quoteId } = await owner.call('POST', '/api/checkout/address/quote', choice);
    ids.quotes.address.push(quoteId);
    return async () => {
      const button = await owner.call('POST', '/api/checkout/address/button', { quoteId });
      const { id } = await control.createCheckoutSession(button);
      ids.sessions.push(id);
      return approve(id);
    };
  }

  async function buyNow() {
    const { id, onInitCheckout } = await control.openBuyNow(await owner.buyNowButton(), choice);
    const { shippingAddress } = onInitCheckout;
    const { quoteId, cartDetails } = await owner.quoteBuyNow({ shippingAddress });
    ids.quotes.buyNow.push(quoteId);
    return async () => {
      ids.sessions.push(id);
      const completion = await control.payBuyNow(id, { cart: cartDetails });
      return (await owner.orderBuyNow(quoteId, completion)).orderNumber;
    };
  }

  return {
    ids,
    oneTime: [redirect, address, buyNow],
    recurring: redirect,
    repeatFirstOrder: () => owner.orderRedirect(ids.quotes.redirect[0]),
  };
};

export const access: Access = {
  checkouts,
  openRoutes: [
    'POST /api/auth/sign-in',
    'GET /api/auth/sign-in/[state]',
    'POST /api/checkout/address/quote',
    'POST /api/checkout/button',
    'POST /api/checkout/buy-now/quote',
    'POST /api/checkout/cancel',
    'POST /api/checkout/promo-code',
    'POST /api/checkout/redirect/button',
    // It hands its id on, unread, to a guarded route.
    'GET /api/checkout/cancel',
  ],
  startingPages: ['GET /checkout/address', 'GET /checkout/review'],
  guardedRoutes: {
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
  },
};
