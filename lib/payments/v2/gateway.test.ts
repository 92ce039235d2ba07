import { expect, test } from 'vitest';
import { listExchanges } from '@/db/wire-log';
import { ship } from '@/lib/orders/actions';
import { act, after, agreedBooks, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { orderByRedirect } from '@/test/v2/driver';

const sandbox = useSandbox({ seed: true });
const mugs = { 'MUG-EVERYDAY': 2 };

async function bodiesOf({ order }, action: string) {
  const sent = (await listExchanges(order.id)).filter((exchange) => exchange.action === action);
  return sent.map(({ request, status }) => ({ status, ...JSON.parse(request.split('\n\n')[1]) }));
}

test.each([
  ['DHL Express', ['DHL']],
  ['Yamato', ['TAQBIN_JP']],
  ['Bicycle courier', []],
])('a parcel with %s is tracked as %o', async (carrier, codes) => {
  const placed = await orderByRedirect(sandbox, mugs);
  succeeded(await act(placed, ship('all', { carrier, trackingNumber: '0123456789' })));
  await after(sandbox, 0, placed);
  expect(await bodiesOf(placed, 'CreateDeliveryTracker')).toMatchObject(
    codes.map((carrierCode) => ({ status: 200, deliveryDetails: [{ carrierCode }] })),
  );
});

test('a charge that may be left pending is captured by a call of its own', async () => {
  const placed = await orderByRedirect(sandbox, mugs);
  const lines = [{ sku: 'MUG-EVERYDAY', quantity: 1 }];
  succeeded(await act(placed, ship('first', { lines })));
  succeeded(await act(placed, ship('second', { lines })));

  expect(await bodiesOf(placed, 'CreateCharge')).toMatchObject([
    { captureNow: false, canHandlePendingAuthorization: true },
  ]);
  expect(await agreedBooks(sandbox, placed)).toMatchObject({ captured: placed.order.bill.total });
});
