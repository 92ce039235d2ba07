import { JsonClient, keyed } from './json-client';
import type {
  Address,
  BuyNowButton,
  Choices,
  Order,
  PlanChange,
  Product,
  Quote,
  SignedPayload,
  Subscription,
} from './replies';
import type { Choice, SandboxControl } from './sandbox-control';

type WidgetsQuoteRequest = ({ orderReferenceId: string } | { billingAgreementId: string }) &
  Choices & { accessToken: string };

/** One visitor with one cart, who shops through the HTTP API. */
export class Shopper extends JsonClient {
  async products({ q = '', page = 1 } = {}): Promise<Product[]> {
    const path = `/api/products?q=${encodeURIComponent(q)}&page=${page}`;
    return (await this.call<{ products: Product[] }>('GET', path)).products;
  }

  addToCart(sku: string, quantity = 1): Promise<unknown> {
    return this.call('POST', '/api/cart/items', { sku, quantity });
  }

  cart(): Promise<{ lines: { sku: string; quantity: number }[] }> {
    return this.call('GET', '/api/cart');
  }

  /** Logs in with Amazon Sign-in. */
  async signIn(amazon: SandboxControl, choice?: Choice): Promise<void> {
    const button = await this.call<SignedPayload>('POST', '/api/auth/sign-in', {});
    await this.follow((await amazon.signIn(button, choice)).returnUrl);
  }

  /** Comes back from Amazon, to this process of the shop. */
  follow(returnUrl: string): Promise<unknown> {
    const { pathname, search } = new URL(returnUrl);
    return this.send('GET', pathname + search);
  }

  quoteWidgets(request: WidgetsQuoteRequest): Promise<Quote> {
    return this.call('POST', '/api/checkout/widgets/quote', request);
  }

  orderWidgets(quoteId: string): Promise<{ orderNumber: string; status: string }> {
    return this.call('POST', '/api/checkout/widgets/orders', { quoteId });
  }

  redirectButton(): Promise<SignedPayload> {
    return this.call('POST', '/api/checkout/redirect/button', {});
  }

  quoteRedirect(request: Choices & { checkoutSessionId: string }): Promise<Quote> {
    return this.call('POST', '/api/checkout/redirect/quote', request);
  }

  orderRedirect(quoteId: string): Promise<{ orderNumber: string; redirectUrl: string }> {
    return this.call('POST', '/api/checkout/redirect/orders', { quoteId });
  }

  buyNowButton(): Promise<BuyNowButton> {
    return this.call('POST', '/api/checkout/button', {});
  }

  quoteBuyNow(
    request: Choices & { shippingAddress: Address | null },
  ): Promise<Quote & { cartDetails: object }> {
    return this.call('POST', '/api/checkout/buy-now/quote', request);
  }

  /** `completion` is the event that Amazon gives `onCompleteCheckout`. */
  orderBuyNow(
    quoteId: string,
    completion: object,
  ): Promise<{ orderNumber: string; status: string }> {
    return this.call('POST', '/api/checkout/buy-now/orders', { ...completion, quoteId });
  }

  order(number: string): Promise<Order> {
    return this.call('GET', `/api/orders/${number}`);
  }

  /** Cancels the order, or asks the merchant to: see the reply's `cancellation`. */
  cancel(number: string): Promise<Order> {
    return this.call('POST', `/api/orders/${number}/cancel`, {});
  }

  askToReturn(
    number: string,
    lines: Order['shipments'][number]['lines'],
    key: string,
  ): Promise<Order> {
    const body = { lines, reason: 'Not as I imagined' };
    return this.call('POST', `/api/orders/${number}/returns`, body, { 'idempotency-key': key });
  }

  /** Pays for the cart with Checkout v1, and gives the order's number. */
  async payWithWidgets(amazon: SandboxControl, choice?: Choice): Promise<string> {
    const { id, accessToken } = await amazon.createOrderReference(choice);
    const { quoteId } = await this.quoteWidgets({ orderReferenceId: id, accessToken });
    return (await this.orderWidgets(quoteId)).orderNumber;
  }

  /** Pays for the cart in the Buy Now popup, and gives the order's number. */
  async payWithBuyNow(amazon: SandboxControl, choice?: Choice, choices?: Choices): Promise<string> {
    const { id, onInitCheckout } = await amazon.openBuyNow(await this.buyNowButton(), choice);
    const { shippingAddress } = onInitCheckout;
    const { quoteId, cartDetails } = await this.quoteBuyNow({ ...choices, shippingAddress });
    const completion = await amazon.payBuyNow(id, { cart: cartDetails });
    return (await this.orderBuyNow(quoteId, completion)).orderNumber;
  }

  /** Pays for a cart that holds a subscription, which then goes by the order's number. */
  async subscribeWithWidgets(amazon: SandboxControl, choice?: Choice): Promise<string> {
    const { id, accessToken } = await amazon.createBillingAgreement(choice);
    const { quoteId } = await this.quoteWidgets({ billingAgreementId: id, accessToken });
    return (await this.orderWidgets(quoteId)).orderNumber;
  }

  /** In Checkout v2 the steps are those of any cart: the signed button asks for the recurrence. */
  subscribeWithRedirect(amazon: SandboxControl, choice?: Choice): Promise<string> {
    return this.payWithRedirect(amazon, choice);
  }

  subscription(number: string): Promise<Subscription> {
    return this.call('GET', `/api/subscriptions/${number}`);
  }

  manageSubscription(
    number: string,
    action: 'pause' | 'resume' | 'skip' | 'cancel',
    key?: string,
  ): Promise<Subscription> {
    return this.call('POST', `/api/subscriptions/${number}`, { action }, keyed(key));
  }

  /** The API has no list of them, so they are read from the data of the subscription's page. */
  async planChanges(number: string): Promise<PlanChange[]> {
    const page = (await this.call<string>('GET', `/subscriptions/${number}`)).replaceAll('\\', '');
    const offers = page.match(/\{"sku":"[^"]+","total":"[\d.]+","firstCharge":"[\d.]+"\}/g) ?? [];
    return offers.map((offer) => JSON.parse(offer) as PlanChange);
  }

  changePlan(number: string, change: PlanChange, key?: string): Promise<Subscription> {
    const body = { action: 'change-plan', ...change };
    return this.call('POST', `/api/subscriptions/${number}`, body, keyed(key));
  }

  /** Pays for the cart with Checkout v2, return to the shop included, and gives the number. */
  async payWithRedirect(amazon: SandboxControl, choice?: Choice): Promise<string> {
    const { id } = await amazon.createCheckoutSession(await this.redirectButton(), choice);
    const { quoteId } = await this.quoteRedirect({ checkoutSessionId: id });
    const { orderNumber } = await this.orderRedirect(quoteId);
    await this.follow((await amazon.approveCheckoutSession(id)).returnUrl);
    return orderNumber;
  }
}
