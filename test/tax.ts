import { findOrderByNumber } from '@/db/orders';
import { addressSchema } from '@/lib/amazon-pay/address';
import { loadRecord } from '@/lib/subscriptions/subscription-record';
import { passUntil } from './subscriptions';

/** @public */
export const at = (stateOrRegion, postalCode) =>
  addressSchema.parse({
    addressLine1: '1 Test Road',
    stateOrRegion,
    postalCode,
    countryCode: 'US',
  });

export const [newYork, oregon] = [at('NY', '10001'), at('OR', '97201')];

export async function nextRenewal(sandbox, subscriber) {
  const before = await loadRecord(subscriber.id);
  await passUntil(sandbox, before.subscription.renewsOn);
  const { orderNumber } = (await subscriber.read()).periods.at(-1);
  return (await findOrderByNumber(orderNumber)).bill;
}
