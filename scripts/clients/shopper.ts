import { loader } from '@/lib/payments/loader';
import { defaultFlow, DIRECT, directWays, wayOfFlow } from '@/lib/payments/ways';
import { JsonClient, keyed } from './json-client';
import type { Choices, Order, PlanChange, Product, Subscription } from './replies';
import type { Choice, SandboxControl } from './sandbox-control';

type Purchase = (
  this: Shopper,
  amazon: SandboxControl,
  choice?: Choice,
  choices?: Choices,
) => Promise<string>;

/** A buyer's part in a way to pay: `client` in its folder's `steps.ts`. */
export interface WayClient {
  /** These become methods of every `Shopper`. */
  steps: object;
  /** By flow. */
  pay: Record<string, Purchase>;
  subscribe: Purchase;
}

const FIRST_FLOW = defaultFlow(DIRECT, true);

const load = loader<{ client: WayClient }>((id) => import(`./${id}/steps.ts`));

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

  /** Pays for the cart, with a `choice` at Amazon and `choices` in the shop. Gives the number. */
  async pay(
    amazon: SandboxControl,
    choice?: Choice,
    flow = FIRST_FLOW,
    choices?: Choices,
  ): Promise<string> {
    const pay = (await load(wayOfFlow(flow).id)).client.pay[flow];
    if (!pay) throw new Error(`The shopper has no steps for the flow ${flow}`);
    return pay.call(this, amazon, choice, choices);
  }

  /** Pays for a cart that holds a subscription, which then goes by the order's number. */
  async subscribe(amazon: SandboxControl, choice?: Choice, flow = FIRST_FLOW): Promise<string> {
    const { client } = await load(wayOfFlow(flow).id);
    return client.subscribe.call(this, amazon, choice);
  }

  /** Comes back from Amazon, to this process of the shop. */
  follow(returnUrl: string): Promise<unknown> {
    const { pathname, search } = new URL(returnUrl);
    return this.send('GET', pathname + search);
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
}

for (const { id } of directWays) Object.assign(Shopper.prototype, (await load(id)).client.steps);
