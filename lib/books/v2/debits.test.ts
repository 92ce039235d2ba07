import { describe, expect, test } from 'vitest';
import { ship } from '@/lib/orders/actions';
import { syncOrder } from '@/lib/orders/follow-up';
import { chargeBack, expectTheLaw } from '@/test/books';
import { act, after, reload, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { orderByRedirect } from '@/test/v2/driver';

const sandbox = useSandbox({ seed: true });

async function shipped() {
  const placed = await orderByRedirect(sandbox, { 'MUG-EVERYDAY': 2 });
  return after(sandbox, 60, succeeded(await act(placed, ship('all', {}))).record);
}

test('knows a debit by its amount, though it has no type', async () => {
  const record = await shipped();
  await chargeBack(sandbox, record, { amount: '10.00', debit: true });
  await sandbox.control.advanceClock(60);
  const { ipns } = await sandbox.control.call('GET', '/_control/ipns');
  const { objectId: refundId } = ipns.find(({ type }) => type === 'REFUND');
  await syncOrder({ orderId: record.order.id, refundId });
  expect((await reload(record)).payment.refunds).toMatchObject([{ forced: true }]);
  await expectTheLaw(sandbox, record);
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
    const record = await shipped();
    const id = await raise(record, true);
    await hearOfRefund(record);
    await hearOfDispute(record, id);
    await expectTheLaw(sandbox, record);
  });

  test('is its debit, though the shop hears of it once the dispute is won', async () => {
    const record = await shipped();
    const id = await raise(record, true);
    await sandbox.control.resolveChargeback(id, 'won');
    await hearOfDispute(record, id);
    await hearOfRefund(record);
    await expectTheLaw(sandbox, record);
  });

  test('is the merchant’s if made before the dispute, or after it was won', async () => {
    const record = await shipped();
    await refundInSellerCentral(record);
    await hearOfRefund(record);
    const id = await raise(record, false);
    await hearOfDispute(record, id);
    await expectTheLaw(sandbox, record);

    await sandbox.control.resolveChargeback(id, 'won');
    await after(sandbox, 60, record);
    await refundInSellerCentral(record);
    await hearOfRefund(record);
    await expectTheLaw(sandbox, record);
  });
});
