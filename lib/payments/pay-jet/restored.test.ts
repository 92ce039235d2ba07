import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { swapInBackup, writeBackup } from '@/db/backup';
import { driver } from '@/db/connection';
import { listStrays } from '@/db/restores';
import { shopFile } from '@/db/sqlite-file';
import { sendQueuedCalls } from '@/lib/bulk/calls';
import { randomId } from '@/lib/ids';
import { drain } from '@/lib/jobs/background';
import { refund, ship } from '@/lib/orders/actions';
import { changeOrder } from '@/lib/orders/change';
import { questionsAbout, settleOutcome } from '@/lib/orders/outcomes';
import { catchUpAfterRestore } from '@/lib/restore/catch-up';
import { settings } from '@/lib/settings';
import { act, after, agreedBooks, succeeded, timelineOf } from '@/test/orders';
import { orderOnGateway } from '@/test/pay-jet/driver';
import { useGatewayShop } from '@/test/pay-jet/shop';

// Backups are of SQLite, and the schema takes its dialect as it loads.
vi.hoisted(() => (process.env.DATABASE_URL = ''));
const { sandbox, actionsOf } = useGatewayShop({ DATABASE_URL: '' });
const one = { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] };

async function partlyShipped() {
  const record = await orderOnGateway(sandbox, { 'MUG-EVERYDAY': 4 });
  succeeded(await act(record, ship('first', one)));
  await after(sandbox, 0, record);
  return record;
}

/** Does the work, and then puts the database back to where it was before. */
async function forgetting(work: () => Promise<unknown>) {
  const [live, backup] = [
    shopFile(settings().dataDir),
    join(settings().dataDir, `${randomId()}.db`),
  ];
  writeBackup(live, backup);
  await work();
  await drain();
  await driver().close();
  Reflect.deleteProperty(globalThis, Symbol.for('storefront.database'));
  swapInBackup(backup, live);
  await catchUpAfterRestore();
}

test.each([0, 60])(
  'a credit that waited in the backup, and left %i s ago, is paid once',
  async (seconds) => {
    await sandbox.control.setFaults({ ipn: 'drop', forgetReferences: true });
    const record = await partlyShipped();
    await changeOrder(record.order.id, refund('queued', { amount: 500 }), { inBulk: true });
    await forgetting(async () => {
      await sendQueuedCalls();
      await sandbox.control.advanceClock(seconds);
    });
    await sendQueuedCalls();
    await after(sandbox, 60, record);
    expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 500 });
    expect(await actionsOf(record, 'credit.aspx')).toHaveLength(1);
  },
);

test('a credit that is asked for again while the lost one is pending is paid once', async () => {
  await sandbox.control.setFaults({ ipn: 'drop' });
  const record = await partlyShipped();
  await forgetting(() => act(record, refund('same', { amount: 500 })));
  await act(record, refund('same', { amount: 500 }));
  await after(sandbox, 60, record);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 500 });
});

test('what moved since is found by the totals, and new calls do not pass for repeats', async () => {
  await sandbox.control.setFaults({ ipn: 'drop' });
  const record = await partlyShipped();
  await forgetting(async () => {
    for (const edit of [
      ship('second', one),
      refund('a', { amount: 100 }),
      refund('b', { amount: 100 }),
    ]) {
      await act(record, edit);
    }
    await sandbox.control.advanceClock(60);
  });
  expect(await timelineOf(record)).toContain('restored');
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 4600, refunded: 200 });

  for (const edit of [ship('again', one), ship('third', one)]) succeeded(await act(record, edit));
  await act(record, refund('new', { amount: 100 }));
  // It goes to the capture that has most left, whose XID the backup lacks.
  const [{ referenceId, wants }] = await questionsAbout(record.order);
  const { id } = (await actionsOf(record, 'ATH'))[1];
  expect(wants).toBe('id');
  succeeded(await settleOutcome(record.order, { referenceId, outcome: 'succeeded', id }));
  await after(sandbox, 60, record);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 6900, refunded: 300 });
});

test('an order that the backup lacks is listed, with what it has paid', async () => {
  let lost;
  await forgetting(async () => (lost = await orderOnGateway(sandbox, { 'GUIDE-JOURNAL': 1 })));
  expect(await listStrays()).toMatchObject([{ orderNumber: lost.order.number, captured: 400 }]);
});
