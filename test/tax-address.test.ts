import { describe, expect, test } from 'vitest';
import { orderJson } from '@/lib/orders/order-json';
import { agreedBooks } from './orders';
import { useSandbox } from './sandbox';
import { newYork, nextRenewal } from './tax';
import { placeOrder, subscribe, waysWith } from './ways';

const guide = { 'GUIDE-POUR-OVER': 1 };
const club = { 'CLUB-MONTHLY': 1 };
const coffee = { 'SUB-250-MONTHLY': 1 };

describe('with tax added', () => {
  const sandbox = useSandbox({ seed: true });

  test.each(waysWith('details'))('$name taxes a download where it is billed', async ({ order }) => {
    const record = await order(sandbox, guide, { buyer: 'sunarti' });
    expect(orderJson(record)).toMatchObject({ taxRegion: 'US-CA', taxBasis: 'billing' });
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 644 });

    const unknown = await order(sandbox, guide, { buyer: 'sunarti', billingAddress: null });
    expect(orderJson(unknown)).toMatchObject({ taxRegion: 'US-WA', taxBasis: 'home' });
    expect(await agreedBooks(sandbox, unknown)).toMatchObject({ captured: 662 });
  });

  test.each(waysWith('subscriptions'))(
    '$name renews a download where it is billed',
    async (way) => {
      const subscriber = await way.subscribe(sandbox, club, { billingAddress: newYork });
      expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ taxRegion: 'US-NY' });
    },
  );

  test("a renewal with no billing address goes by the buyer's answer", async () => {
    const subscriber = await subscribe(
      sandbox,
      club,
      { billingAddress: null },
      { taxRegion: 'US-OR' },
    );
    expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ tax: 0, taxBasis: 'buyer' });
  });

  test('downloads that begin with a parcel and no billing address renew where that went', async () => {
    const choice = { address: newYork, billingAddress: null };
    const subscriber = await subscribe(sandbox, { ...club, 'MUG-EVERYDAY': 1 }, choice);
    expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ taxRegion: 'US-NY' });
  });
});

describe.each([
  ['de', 7],
  ['jp', 8],
])('in %s', (region, rate) => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: region } });

  test(`coffee has ${rate}%, also by subscription`, async () => {
    const record = await placeOrder(sandbox, { 'HOUSE-250-WHOLE': 1 });
    expect(orderJson(record).taxByRate).toMatchObject([{ rate }]);
    const { parts } = await nextRenewal(sandbox, await subscribe(sandbox, coffee));
    expect(parts.map(({ taxRate }) => taxRate)).toEqual([rate, rate]);
  });
});
