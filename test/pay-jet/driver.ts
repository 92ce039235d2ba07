import { placeWidgetsOrder, quoteWidgets } from '@/lib/checkout/v1/widgets';
import { settings } from '@/lib/settings';
import { buyerOf, succeeded, type Visit } from '../orders';
import type { Driver } from '../ways';

let visits = 0;
let gatewayBefore: string;

/** Only new orders go by the setting, so the rest of a test keeps its own. */
async function onGateway<T>(work: () => Promise<T>): Promise<T> {
  const current = settings();
  if (visits++ === 0) gatewayBefore = current.gateway;
  current.gateway = 'pay-jet';
  try {
    return await work();
  } finally {
    if (--visits === 0) current.gateway = gatewayBefore;
  }
}

/** A buyer at the review step. The gateway shows no state, so if they are asked, they name theirs. */
export async function reviewOnGateway(...[sandbox, cart, choice, choices]: Visit) {
  const buyer = await buyerOf(cart);
  const { id, accessToken } = await sandbox.control.createOrderReference(choice);
  const ask = (more = {}) =>
    onGateway(() =>
      quoteWidgets(buyer, { orderReferenceId: id, accessToken }, { ...choices, ...more }),
    );

  let quoted = await ask();
  if (!quoted.ok && quoted.code === 'region-needed') {
    const { countryCode, stateOrRegion } = (await sandbox.control.permission(id)).address;
    quoted = await ask({ taxRegion: `${countryCode}-${stateOrRegion}` });
  }
  const { quote } = succeeded(quoted);
  const place = (withChallenge = false) =>
    onGateway(() => placeWidgetsOrder(buyer, quote.quoteId, withChallenge));
  return { buyer, id, quote, place, pay: () => place() };
}

export async function orderOnGateway(...visit: Visit) {
  return succeeded(await (await reviewOnGateway(...visit)).pay()).record;
}

export const driver: Driver = {
  lacks: [
    'subscriptions',
    'disputes',
    'dispute-answers',
    'settlements',
    'tracking',
    'details',
    'repeats',
    'lists',
  ],
  review: reviewOnGateway,
  calls: { pay: 'ATH', capture: 'capture.aspx', refund: 'credit.aspx' },
  extraPercent: 15,
  wrongKey: { env: { PAY_JET_HMAC_PASSWORD: 'wrong' }, reason: 'MacRefused' },
};
