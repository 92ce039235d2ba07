import { expect, onTestFinished, test, vi } from 'vitest';
import { listStrays } from '@/db/restores';
import { log } from '@/lib/log';
import { buyerReturned } from '@/lib/orders/place';
import { useBulkWork } from '@/test/bulk';
import { after, succeeded } from '@/test/orders';
import { reviewRedirect } from '@/test/v2/driver';

const { sandbox } = useBulkWork({ env: { AMAZON_PAY_CAPTURE: 'immediate' } });
const mug = { 'MUG-EVERYDAY': 1 };

test.each(['1111', '2323'])(
  'a notification that overtakes its reply is no alarm: card %s',
  async (card) => {
    const spies = [vi.spyOn(log, 'info'), vi.spyOn(log, 'warn')];
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    const { id, place } = await reviewRedirect(sandbox, mug, { card });
    const { record } = succeeded(await place());
    await sandbox.control.approveCheckoutSession(id);
    const calls = [{ action: 'CompleteCheckoutSession', mode: 'drop-reply' }];
    await sandbox.control.setFaults({ calls });
    await buyerReturned(record.order, 'success');
    await sandbox.control.advanceClock(0);

    await sandbox.control.setFaults();
    await after(sandbox, 60, record);
    await after(sandbox, 11 * 60, record);
    const logged = spies.flatMap((spy) => spy.mock.calls.map((call) => call.at(-1)));
    expect(logged.filter((text) => /notification/i.test(text))).toEqual([]);
    expect(await listStrays()).toEqual([]);
  },
);
