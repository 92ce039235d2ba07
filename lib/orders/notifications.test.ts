import { expect, test } from 'vitest';
import { useBulkWork } from '@/test/bulk';
import { after } from '@/test/orders';
import { waysWith } from '@/test/ways';
import { whyNot } from './rules';

const { sandbox } = useBulkWork({ env: { AMAZON_PAY_CAPTURE: 'immediate' } });

test.each(waysWith('details'))(
  'on $name a warning about a captured charge holds the order',
  async (way) => {
    const placed = await after(sandbox, 60, await way.order(sandbox, { 'MUG-EVERYDAY': 1 }));
    const [{ state, captureId }] = placed.payment.charges;
    expect(state).toBe('captured');

    await sandbox.control.call('POST', `/_control/charges/${captureId}/stop-shipment`, {});
    await sandbox.control.advanceClock(0);
    expect(whyNot('ship', await after(sandbox, 1, placed))).toBe('The order is on hold.');
  },
);
