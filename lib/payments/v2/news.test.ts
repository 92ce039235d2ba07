import { expect, onTestFinished, test, vi } from 'vitest';
import { listStrays } from '@/db/restores';
import { log } from '@/lib/log';
import { buyerReturned } from '@/lib/orders/place';
import { whyNot } from '@/lib/orders/rules';
import { useBulkWork } from '@/test/bulk';
import { after, succeeded } from '@/test/orders';
import { orderByWidgets } from '@/test/v1/driver';
import { orderByRedirect, reviewRedirect } from '@/test/v2/driver';
import { placeOrder } from '@/test/ways';

const { sandbox } = useBulkWork({ env: { AMAZON_PAY_CAPTURE: 'immediate' } });
const mug = { 'MUG-EVERYDAY': 1 };

test.each([
  ['Checkout v1', orderByWidgets],
  ['Checkout v2', orderByRedirect],
])('on %s a warning about a captured charge holds the order', async (_name, placeOrder) => {
  const placed = await after(sandbox, 60, await placeOrder(sandbox, mug));
  const [{ state, captureId }] = placed.payment.charges;
  expect(state).toBe('captured');

  await sandbox.control.call('POST', `/_control/charges/${captureId}/stop-shipment`, {});
  await sandbox.control.advanceClock(0);
  expect(whyNot('ship', await after(sandbox, 1, placed))).toBe('The order is on hold.');
});

test.each(['1111', '2323'])(
  'a notification that overtakes its reply is no alarm: card %s',
  async (card) => {
    const spies = [vi.spyOn(log, 'info'), vi.spyOn(log, 'warn')];
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    const { id, place } = await reviewRedirect(sandbox, mug, { card });
    const { file } = succeeded(await place());
    await sandbox.control.approveCheckoutSession(id);
    const calls = [{ action: 'CompleteCheckoutSession', mode: 'drop-reply' }];
    await sandbox.control.setFaults({ calls });
    await buyerReturned(file.order, 'success');
    await sandbox.control.advanceClock(0);

    await sandbox.control.setFaults();
    await after(sandbox, 60, file);
    await after(sandbox, 11 * 60, file);
    const logged = spies.flatMap((spy) => spy.mock.calls.map((call) => call.at(-1)));
    expect(logged.filter((text) => /notification/i.test(text))).toEqual([]);
    expect(await listStrays()).toEqual([]);
  },
);
