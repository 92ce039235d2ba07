import { describe, expect, test } from 'vitest';
import { ship } from '@/lib/orders/actions';
import { syncOrder } from '@/lib/orders/notifications';
import { chargeBack, expectTheLaw } from '@/test/books';
import { act, after, reload, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { orderByRedirect } from '@/test/v2/driver';

const sandbox = useSandbox({ seed: true });

async function shipped() {
  const placed = await orderByRedirect(sandbox, { 'MUG-EVERYDAY': 2 });
  return after(sandbox, 60, succeeded(await act(placed, ship('all', {}))).file);
}

test('knows a debit by its amount, though it has no type', async () => {
  const file = await shipped();
  await chargeBack(sandbox, file, { amount: '10.00', debit: true });
  await sandbox.control.advanceClock(60);
  const { ipns } = await sandbox.control.call('GET', '/_control/ipns');
  const { objectId: refundId } = ipns.find(({ type }) => type === 'REFUND');
  await syncOrder({ orderId: file.order.id, refundId });
  expect((await reload(file)).payment.refunds).toMatchObject([{ forced: true }]);
  await expectTheLaw(sandbox, file);
});

describe('a refund of a chargeback’s amount', () => {
  const raise = ({ payment }, debit) =>
    sandbox.control.raiseChargeback(payment.charges[0].amazonId, { amount: '10.00', debit });
  const hearOfDispute = ({ order }, amazonId) =>
    syncOrder({ orderId: order.id, chargeback: { amazonId } });
  const refundInSellerCentral = ({ payment }) =>
    sandbox.control.call('POST', `/_control/charges/${payment.charges[0].amazonId}/refunds`, {
      amount: '10.00',
    });
  async function hearOfRefund({ order }) {
    await sandbox.control.advanceClock(60);
    const { ipns } = await sandbox.control.call('GET', '/_control/ipns');
    const { objectId: refundId } = ipns.find(({ type }) => type === 'REFUND');
    await syncOrder({ orderId: order.id, refundId });
  }

  test('is its debit, though the shop hears of it first', async () => {
    const file = await shipped();
    const id = await raise(file, true);
    await hearOfRefund(file);
    await hearOfDispute(file, id);
    await expectTheLaw(sandbox, file);
  });

  test('is its debit, though the shop hears of it once the dispute is won', async () => {
    const file = await shipped();
    const id = await raise(file, true);
    await sandbox.control.resolveChargeback(id, 'won');
    await hearOfDispute(file, id);
    await hearOfRefund(file);
    await expectTheLaw(sandbox, file);
  });

  test('is the merchant’s if made before the dispute, or after it was won', async () => {
    const file = await shipped();
    await refundInSellerCentral(file);
    await hearOfRefund(file);
    const id = await raise(file, false);
    await hearOfDispute(file, id);
    await expectTheLaw(sandbox, file);

    await sandbox.control.resolveChargeback(id, 'won');
    await after(sandbox, 60, file);
    await refundInSellerCentral(file);
    await hearOfRefund(file);
    await expectTheLaw(sandbox, file);
  });
});
