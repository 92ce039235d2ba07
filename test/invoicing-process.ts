import { driver, transaction } from '@/db/connection';
import { takeNumber } from '@/db/invoices';
import { inParallel } from '@/lib/jobs/background';
import { ship } from '@/lib/orders/actions';
import { awaitOutcome } from '@/lib/orders/advance';
import { changeOrder } from '@/lib/orders/change';

// A second shop process, for lib/invoices/numbers.test.ts. It ships its orders once it is told to,
// and if told to die, then takes one more number and is killed before that commits.

process.once('message', async ({ orderIds, dies }) => {
  await inParallel(orderIds, 4, async (id) => {
    const changed = await changeOrder(id, ship('parcel', {}));
    if (changed.ok) await awaitOutcome(changed, 'background');
  });
  if (dies) {
    await transaction(async () => {
      await takeNumber('test', 'invoice');
      process.kill(process.pid, 'SIGKILL');
    });
  }
  await driver().close();
  process.exit(0);
});
process.send('ready');
