import type { OrderRecord } from '@/lib/orders/order-record';
import { ways as registered } from '@/lib/payments/ways';
import type { Result } from '@/lib/result';
import type { Variables } from '@/scripts/stack/environment';
import { succeeded, type Review, type Visit } from './orders';
import { subscriberOf } from './subscriptions';

/**
 * With `dispute-answers`, Amazon tells a dispute's amount and outcome, and takes an answer. With
 * `repeats`, a call that had no reply is simply sent again. With `details`, each charge and refund
 * can be read, by Amazon's id and with its reason, and an address has its state. With `lists`, a
 * payment shows those that the shop has not heard of. With `new-card`, a buyer can fix an order's
 * declined card.
 */
type Feature =
  | 'subscriptions'
  | 'disputes'
  | 'dispute-answers'
  | 'settlements'
  | 'tracking'
  | 'details'
  | 'repeats'
  | 'lists'
  | 'new-card';

/** What `test/<way>/driver.ts` exports as `driver`, so that tests can go through that way. */
export interface Driver {
  lacks: Feature[];
  /** Takes a buyer to the review step. */
  review(...visit: Visit): Promise<
    Review & {
      /** Places the order, and does all else that is asked of the buyer. */
      pay(): Promise<Result<{ record: OrderRecord }>>;
    }
  >;
  /** The names that the sandbox's faults know them by. */
  calls: { pay: string; capture: string; refund: string; renew?: string; endPlan?: string };
  /** How much more than an order's total can be charged. */
  extraPercent: number;
  /** In dollars, for all of a subscription's charges. */
  monthlyCap?: number;
  /** Settings under which every call is refused, and the reason that is then given. */
  wrongKey: { env: Variables; reason: string };
}

async function load(name: string) {
  const { driver } = (await import(`./${name}/driver.ts`)) as { driver: Driver };
  const order = async (...visit: Visit) =>
    succeeded(await (await driver.review(...visit)).pay()).record;
  return {
    ...driver,
    name,
    has: (feature: Feature) => !driver.lacks.includes(feature),
    order,
    subscribe: async (...visit: Visit) => subscriberOf(visit[0], await order(...visit)),
  };
}

export const ways = await Promise.all(registered.map(({ id }) => load(id)));

export const waysWith = (feature: Feature) => ways.filter((way) => way.has(feature));

// For a test that just needs an order.
export const [firstWay] = ways;
export const { order: placeOrder, subscribe } = firstWay;
