import { describe, expect, test } from 'vitest';
import { confirmPermission } from '../../payments/permissions';
import { authorizeOrder } from '../../payments/authorizations';
import { permissions } from '../../payments/records';
import { usd, useMerchant } from '../testing';

const DAY = 86_400;
const merchant = useMerchant();
const { call, checkOut, statusOf } = merchant;
const control = (...request) => merchant.running.control(...request);
const advance = (seconds) => merchant.running.advance(seconds);

function charge(chargePermissionId, amount, fields = {}, code = undefined) {
  const body = { chargePermissionId, chargeAmount: usd(amount), ...fields };
  return call('POST', 'charges', body, { 'x-amz-pay-simulation-code': code });
}

function capture(chargeId, amount) {
  return call('POST', `charges/${chargeId}/capture`, { captureAmount: usd(amount) });
}

function refund(chargeId, amount) {
  return call('POST', 'refunds', { chargeId, refundAmount: usd(amount) });
}

async function subscribe() {
  const recurringMetadata = { frequency: { unit: 'Month', value: '1' } };
  const payload = { chargePermissionType: 'Recurring', recurringMetadata };
  return (await checkOut({ payload, payment: { paymentIntent: 'Confirm' } })).chargePermissionId;
}

describe('a one-time order', () => {
  test('is captured, closes itself, and is refunded with a notification', async () => {
    const { chargeId, chargePermissionId } = await checkOut();
    expect((await refund(chargeId, '5')).reasonCode).toBe('InvalidChargeStatus');
    expect((await capture(chargeId, '20.01')).reasonCode).toBe('TransactionAmountExceeded');
    expect((await capture(chargeId, '20')).statusDetails.state).toBe('Captured');
    expect((await statusOf(`chargePermissions/${chargePermissionId}`)).state).toBe('Closed');

    expect((await refund(chargeId, '23.01')).reasonCode).toBe('TransactionAmountExceeded');
    const { refundId, statusDetails } = await refund(chargeId, '5');
    expect(statusDetails.state).toBe('RefundInitiated');
    await advance(30);
    expect((await call('GET', `charges/${chargeId}`)).refundedAmount).toEqual(usd('5.00'));
    expect(await merchant.running.notifications()).toContainEqual(
      expect.objectContaining({
        ObjectType: 'REFUND',
        ObjectId: refundId,
        NotificationVersion: 'V2',
      }),
    );
  });

  test('takes no more than its total until a charge is cancelled', async () => {
    const { chargeId, chargePermissionId } = await checkOut();
    expect((await charge(chargePermissionId, '1')).reasonCode).toBe('TransactionAmountExceeded');
    const canceled = await call('DELETE', `charges/${chargeId}/cancel`, {
      cancellationReason: 'No',
    });
    expect(canceled.statusDetails).toMatchObject({
      state: 'Canceled',
      reasonCode: 'MerchantCanceled',
    });
    expect((await charge(chargePermissionId, '20')).status).toBe(201);
  });

  test('closing can cancel what is pending, and leaves only blanks to fill', async () => {
    const { chargeId, chargePermissionId } = await checkOut();
    const path = `chargePermissions/${chargePermissionId}`;
    const closed = await call('DELETE', `${path}/close`, {
      closureReason: 'Done',
      cancelPendingCharges: true,
    });
    expect(closed.statusDetails.reasons).toEqual([
      { reasonCode: 'MerchantClosed', reasonDescription: 'Done' },
    ]);
    expect((await statusOf(`charges/${chargeId}`)).reasonCode).toBe('ChargePermissionCanceled');
    expect((await charge(chargePermissionId, '1')).reasonCode).toBe(
      'InvalidChargePermissionStatus',
    );

    const name = (merchantReferenceId) =>
      call('PATCH', path, { merchantMetadata: { merchantReferenceId } });
    expect((await name('first')).status).toBe(200);
    expect((await name('second')).reasonCode).toBe('ChargePermissionNotModifiable');
  });

  test('a capture after a week takes time, and after a month is too late', async () => {
    const [late, lapsed] = [await checkOut(), await checkOut()];
    await advance(8 * DAY);
    expect((await capture(late.chargeId, '20')).statusDetails.state).toBe('CaptureInitiated');
    await advance(22 * DAY);
    expect((await statusOf(`charges/${late.chargeId}`)).state).toBe('Captured');
    expect((await statusOf(`charges/${lapsed.chargeId}`)).reasonCode).toBe('ExpiredUnused');
    expect((await call('GET', `chargePermissions/${lapsed.chargePermissionId}`)).buyer).toBeNull();
  });

  test('queued simulations, refunds by hand and chargebacks reach it', async () => {
    const [rejected, paid] = [await checkOut(), await checkOut()];
    const simulation = { operation: 'Capture', outcome: 'AmazonRejected' };
    await control('POST', `/permissions/${rejected.chargePermissionId}/simulations`, simulation);
    expect((await capture(rejected.chargeId, '20')).reasonCode).toBe('AmazonRejected');

    await capture(paid.chargeId, '20');
    const { id } = await control('POST', `/charges/${paid.chargeId}/refunds`, { amount: '3' });
    expect((await call('GET', `refunds/${id}`)).refundAmount).toEqual(usd('3.00'));
    await control('POST', `/charges/${paid.chargeId}/chargebacks`);
    expect((await merchant.running.notifications()).map((each) => each.ObjectType)).toContain(
      'CHARGEBACK',
    );
  });

  test('a delivery tracker needs a known permission', async () => {
    const { chargePermissionId } = await checkOut();
    const deliveryDetails = [{ trackingNumber: '1Z999', carrierCode: 'UPS' }];
    const track = (id) =>
      call('POST', 'deliveryTrackers', { chargePermissionId: id, deliveryDetails });
    expect(await track(chargePermissionId)).toEqual({
      status: 200,
      chargePermissionId,
      deliveryDetails,
    });
    expect((await track('S01-0000000-0000000')).status).toBe(404);
  });
});

describe('a recurring permission', () => {
  test('has a monthly cap, and each charge renews it', async () => {
    const id = await subscribe();
    const first = await charge(id, '620', { captureNow: true });
    expect(first.chargeId.startsWith(id)).toBe(false);
    expect((await charge(id, '620')).reasonCode).toBe('PeriodicAmountExceeded');
    await advance(300 * DAY);
    expect((await charge(id, '620')).status).toBe(201);
    await advance(300 * DAY);
    expect((await statusOf(`chargePermissions/${id}`)).state).toBe('Chargeable');
    await advance(100 * DAY);
    expect((await statusOf(`chargePermissions/${id}`)).reasons[0].reasonCode).toBe('Expired');
  });

  test('a hard decline holds it until the card is fixed; a soft one does not', async () => {
    const id = await subscribe();
    expect((await charge(id, '5', {}, 'SoftDeclined')).reasonCode).toBe('SoftDeclined');
    expect((await charge(id, '5', {}, 'HardDeclined')).reasonCode).toBe('HardDeclined');
    expect((await statusOf(`chargePermissions/${id}`)).state).toBe('NonChargeable');
    await control('POST', `/permissions/${id}/fix-card`);
    expect((await charge(id, '5')).status).toBe(201);
  });
});

test('a v1 order is a Charge Permission, and its authorization a Charge', async () => {
  const { sandbox } = merchant.running;
  const { id } = await control('POST', '/order-references');
  expect((await call('GET', `chargePermissions/${id}`)).status).toBe(404);

  permissions.update(sandbox, id, { total: 2000 });
  confirmPermission(sandbox, id);
  const request = { amount: 2000, currency: 'USD', referenceId: 'v1', captureNow: false };
  const { authorizationId } = authorizeOrder(sandbox, id, { ...request, mode: 'sync' });

  expect((await statusOf(`chargePermissions/${id}`)).state).toBe('Chargeable');
  expect((await capture(authorizationId, '20')).status).toBe(404);
  expect((await capture(authorizationId.replace('-A', '-C'), '20')).captureAmount).toEqual(
    usd('20.00'),
  );
});
