import type { Order } from '@/db/orders';
import type { Period, Subscription } from '@/db/subscriptions';
import { keptFor } from '@/lib/books/kept';
import { share } from '@/lib/money';
import { recordOf } from '@/lib/orders/order-record';
import { listPaidPeriods } from './paid-time';
import { unusedPart } from './periods';

/**
 * What a subscriber has paid for each unit and not used. It is never stored, so a refund or a
 * chargeback takes its part away whenever it comes.
 */
export async function creditOf(subscription: Subscription): Promise<number> {
  if (subscription.revision === 0) return 0;

  let credit = 0;
  for (const { period, order, overOn } of await listPaidPeriods(subscription)) {
    // Credit that was spent, and whose money has gone back since, is neither owed nor passed on.
    const spent = Math.min(period.credit, credit);
    credit -= spent;
    if (overOn === period.endsOn) continue;
    credit += unusedPart(spent + (await keptOf(subscription, period, order)), period, overOn);
  }
  return credit;
}

/** Of a unit's price: before tax where tax is added, and with it where prices include it. */
async function keptOf(subscription: Subscription, period: Period, order: Order): Promise<number> {
  const line = order.bill.lines.find(({ kind }) => kind === 'subscription');
  // A parcel is used in full once it is ordered. Crediting its days would give the goods away.
  if (!line || line.ships || line.total === 0) return 0;

  const { gross, tax } = keptFor(await recordOf(order), line.sku, 'promised');
  if (gross <= 0) return 0;
  // The first release valued a discounted first period with its tax. What it promised stands.
  const isPromised = subscription.credit > 0 && order.id === subscription.id;
  if (isPromised) return share(period.price, gross, line.total);
  return Math.floor((order.bill.taxIncluded ? gross : gross - tax) / line.quantity);
}
