import type { Address, BuyNowButton, Choices, Quote, SignedPayload } from '../replies';
import type { Choice, SandboxControl } from '../sandbox-control';
import type { Shopper, WayClient } from '../shopper';

const steps = {
  /** Logs in with Amazon Sign-in. */
  async signIn(this: Shopper, amazon: SandboxControl, choice?: Choice): Promise<void> {
    const button = await this.call<SignedPayload>('POST', '/api/auth/sign-in', {});
    await this.follow((await amazon.signIn(button, choice)).returnUrl);
  },

  redirectButton(this: Shopper): Promise<SignedPayload> {
    return this.call('POST', '/api/checkout/redirect/button', {});
  },

  quoteRedirect(this: Shopper, request: Choices & { checkoutSessionId: string }): Promise<Quote> {
    return this.call('POST', '/api/checkout/redirect/quote', request);
  },

  orderRedirect(
    this: Shopper,
    quoteId: string,
  ): Promise<{ orderNumber: string; redirectUrl: string }> {
    return this.call('POST', '/api/checkout/redirect/orders', { quoteId });
  },

  buyNowButton(this: Shopper): Promise<BuyNowButton> {
    return this.call('POST', '/api/checkout/button', {});
  },

  quoteBuyNow(
    this: Shopper,
    request: Choices & { shippingAddress: Address | null },
  ): Promise<Quote & { cartDetails: object }> {
    return this.call('POST', '/api/checkout/buy-now/quote', request);
  },

  /** `completion` is the event that Amazon gives `onCompleteCheckout`. */
  orderBuyNow(
    this: Shopper,
    quoteId: string,
    completion: object,
  ): Promise<{ orderNumber: string; status: string }> {
    return this.call('POST', '/api/checkout/buy-now/orders', { ...completion, quoteId });
  },

  /** Pays for the cart in the Buy Now popup, and gives the order's number. */
  async payWithBuyNow(
    this: Shopper,
    amazon: SandboxControl,
    choice?: Choice,
    choices?: Choices,
  ): Promise<string> {
    const { id, onInitCheckout } = await amazon.openBuyNow(await this.buyNowButton(), choice);
    const { shippingAddress } = onInitCheckout;
    const { quoteId, cartDetails } = await this.quoteBuyNow({ ...choices, shippingAddress });
    const completion = await amazon.payBuyNow(id, { cart: cartDetails });
    return (await this.orderBuyNow(quoteId, completion)).orderNumber;
  },

  /** In Checkout v2 the steps are those of any cart: the signed button asks for the recurrence. */
  subscribeWithRedirect(this: Shopper, amazon: SandboxControl, choice?: Choice): Promise<string> {
    return this.payWithRedirect(amazon, choice);
  },

  /** Pays for the cart with Checkout v2, return to the shop included, and gives the number. */
  async payWithRedirect(
    this: Shopper,
    amazon: SandboxControl,
    choice?: Choice,
    choices?: Choices,
  ): Promise<string> {
    const { id } = await amazon.createCheckoutSession(await this.redirectButton(), choice);
    const { quoteId } = await this.quoteRedirect({ ...choices, checkoutSessionId: id });
    const { orderNumber } = await this.orderRedirect(quoteId);
    await this.follow((await amazon.approveCheckoutSession(id)).returnUrl);
    return orderNumber;
  },
};

declare module '../shopper' {
  interface Shopper extends Steps {}
}
type Steps = typeof steps;

export const client: WayClient = {
  steps,
  pay: { redirect: steps.payWithRedirect, 'buy-now': steps.payWithBuyNow },
  subscribe: steps.subscribeWithRedirect,
};
