import { findOwnOrder } from '@/lib/orders/access';
import { findByNumber, startedBy } from '@/lib/subscriptions/access';
import { act, type ActionRequest } from '@/lib/subscriptions/actions';
import type { SubscriptionFile } from '@/lib/subscriptions/subscription-file';
import { subscriptionJson } from '@/lib/subscriptions/subscription-json';
import { fail, type Failure } from '@/lib/result';
import { adminRoute } from './admin';
import { readIdempotencyKey } from './orders';
import { json, route } from './route';

type SubscriptionHandler = (
  file: SubscriptionFile,
  request: Request,
) => Promise<Response | Failure>;

const noSuchSubscription = fail('not-found', 'not-found', 'There is no such subscription.');

/** For the subscriber. To anyone else it does not exist. */
export function ownSubscriptionRoute(handle: SubscriptionHandler) {
  return route<{ number: string }>(async (request, { number }) => {
    const key = new URL(request.url).searchParams.get('key');
    const file = await startedBy(await findOwnOrder(number, key));
    return file ? handle(file, request) : noSuchSubscription;
  });
}

export function adminSubscriptionRoute(handle: SubscriptionHandler) {
  return adminRoute<{ number: string }>(async (request, { number }) => {
    const file = await findByNumber(number);
    return file ? handle(file, request) : noSuchSubscription;
  });
}

/** Carries out an action, and answers with the subscription as it then stands. */
export async function actionReply(file: SubscriptionFile, request: Request, wish: ActionRequest) {
  const read = readIdempotencyKey(request);
  if (!read.ok) return read;
  const acted = await act(file, read.key, wish);
  return acted.ok ? json(await subscriptionJson(acted.file)) : acted;
}
