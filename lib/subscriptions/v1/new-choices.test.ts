import { expect, test } from 'vitest';
import { findOrderByNumber } from '@/db/orders';
import { simulate, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { passUntil } from '@/test/subscriptions';
import { subscribeByWidgets } from '@/test/v1/driver';
import { loadRecord } from '../subscription-record';
import { confirmNewChoices } from './new-choices';

const sandbox = useSandbox({ seed: true });
const coffee = { 'SUB-250-MONTHLY': 1 };

test('a card and an address picked in the widgets pay for the open renewal and receive it', async () => {
  const subscriber = await subscribeByWidgets(sandbox, coffee);
  await simulate(sandbox, subscriber.amazonId, {
    operation: 'Authorize',
    outcome: 'InvalidPaymentMethod',
  });
  await passUntil(sandbox, (await subscriber.read()).renewsOn);
  const choose = (choice) =>
    sandbox.control.call('PATCH', `/_control/billing-agreements/${subscriber.amazonId}`, choice);
  const confirm = async () => confirmNewChoices(await loadRecord(subscriber.id), false);

  await choose({ card: '3434' });
  expect(await confirm()).toMatchObject({ code: 'payment-declined' });

  const address = {
    name: 'Tess Testbuyer',
    addressLine1: '1 Test Road',
    city: 'Portland',
    stateOrRegion: 'OR',
    postalCode: '97201',
    countryCode: 'US',
  };
  await choose({ card: '1111', address });
  succeeded(await confirm());
  const {
    periods: [, renewal],
    plan,
  } = await subscriber.read();
  expect(await findOrderByNumber(renewal!.orderNumber)).toMatchObject({
    stage: { status: 'confirmed' },
    shippingAddress: address,
    bill: { taxRegion: expect.stringContaining('OR') },
  });
  expect((await subscriber.charges())[1]).toBe(plan.total.amount);
});
