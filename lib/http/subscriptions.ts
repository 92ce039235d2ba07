import { findOwnOrder } from '@/lib/orders/access';
import { findByNumber, startedBy } from '@/lib/subscriptions/access';
import { act, type ActionRequest } from '@/lib/subscriptions/actions';
import type { SubscriptionRecord } from '@/lib/subscriptions/subscription-record';
import { subscriptionJson } from '@/lib/subscriptions/subscription-json';
import { fail, type Failure } from '@/lib/result';
import { adminRoute } from './admin';
import { readIdempotencyKey } from './orders';
import { json, route } from './route';

type SubscriptionHandler = (
  record: SubscriptionRecord,
  request: Request,
) => Promise<Response | Failure>;

const noSuchSubscription = fail('not-found', 'not-found', 'There is no such subscription.');

/** For the subscriber. To anyone else it does not exist. */
export function ownSubscriptionRoute(handle: SubscriptionHandler) {
  return route<{ number: string }>(async (request, { number }) => {
    const key = new URL(request.url).searchParams.get('key');
    const record = await startedBy(await findOwnOrder(number, key));
    return record ? handle(record, request) : noSuchSubscription;
  });
}

export function adminSubscriptionRoute(handle: SubscriptionHandler) {
  return adminRoute<{ number: string }>(async (request, { number }) => {
    const record = await findByNumber(number);
    return record ? handle(record, request) : noSuchSubscription;
  });
}

/** Carries out an action, and answers with the subscription as it then stands. */
export async function actionReply(
  record: SubscriptionRecord,
  request: Request,
  wish: ActionRequest,
) {
  const read = readIdempotencyKey(request);
  if (!read.ok) return read;
  const acted = await act(record, read.key, wish);
  return acted.ok ? json(await subscriptionJson(acted.record)) : acted;
}
