import { allowAttempt } from '@/lib/auth/rate-limit';
import { currentCustomer } from '@/lib/auth/session';
import { readCartId } from '@/lib/cart/cookie';
import { answerFor, type Buyer } from '@/lib/checkout/place';
import { problem } from '@/lib/checkout/problems';
import type { OrderRecord } from '@/lib/orders/order-record';
import type { Failure, Result } from '@/lib/result';
import { settings, type Flow } from '@/lib/settings';
import type { z } from 'zod';
import { wayOfFlow } from '@/lib/payments/ways';
import { readJson } from './body';
import { linkFromCheckout } from './draft';
import { checkoutFailures, checkoutSteps, limitedRoute, turnAway } from './limits';
import { json } from './route';

/** A step of one flow's checkout. In local mode every flow answers; elsewhere only the shop's own. */
export function checkoutRoute<Schema extends z.ZodType>(
  flow: Flow,
  schema: Schema,
  handle: (buyer: Buyer, body: z.infer<Schema>) => Promise<Response | Failure>,
) {
  return limitedRoute(checkoutFailures, async (request) => {
    if (!isOffered(flow)) return problem('flow-off');
    if (isRationed() && !(await allowAttempt(checkoutSteps, request.headers))) {
      return turnAway(checkoutSteps.perClient.everyMs);
    }
    const body = await readJson(request, schema);
    if (!body.ok) return body;
    const buyer = await currentBuyer(request);
    return buyer ? handle(buyer, body.data) : problem('empty-cart');
  });
}

function isRationed(): boolean {
  const { quotas, sandbox } = settings();
  return quotas !== 'off' || sandbox?.isBehindShop === true;
}

/** Null for a visitor who has no cart. */
export async function currentBuyer({ headers }: Request): Promise<Buyer | null> {
  const cartId = await readCartId();
  return cartId ? { cartId, customerId: (await currentCustomer())?.id ?? null, headers } : null;
}

/** The reply to a request that places an order. */
export async function orderReply(
  placed: Result<{ record: OrderRecord }>,
): Promise<Response | Failure> {
  const answer = placed.ok ? await answerWithLink(placed.record) : placed;
  if (!answer.ok) return answer;
  const { orderNumber, status, orderUrl } = answer;
  return json({ orderNumber, status, orderUrl });
}

export async function answerWithLink(record: OrderRecord) {
  const answer = answerFor(record);
  const orderUrl = await linkFromCheckout(record.order);
  return answer.ok
    ? { ...answer, orderUrl }
    : { ...answer, details: { ...answer.details, orderUrl } };
}

// A flow such as Buy Now cannot start a subscription, so its way's first flow is offered as well.
export function isOffered(flow: Flow): boolean {
  const { sandbox, checkout } = settings();
  return sandbox !== null || flow === checkout || flow === wayOfFlow(checkout).flows[0];
}
