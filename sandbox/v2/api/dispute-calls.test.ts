import { expect, test } from 'vitest';
import { charges } from '../../payments/records';
import { usd, useMerchant } from '../testing';

const merchant = useMerchant();
const control = (path, body) => merchant.running.control('POST', path, body);
const read = (id) => merchant.call('GET', `disputes/${id}`);
const paid = () => merchant.checkOut({ payment: { paymentIntent: 'AuthorizeWithCapture' } });

test('each chargeback on a charge is a dispute of its own, notified at each change', async () => {
  const { chargeId } = await paid();
  const raise = async (amount) =>
    (await control(`/charges/${chargeId}/chargebacks`, { amount })).chargeback.id;
  const [first, second] = [await raise('5'), await raise('12.50')];
  await control(`/chargebacks/${first}/resolve`, { outcome: 'won' });

  expect(await read(first)).toMatchObject({
    chargeId,
    disputeAmount: usd('5.00'),
    statusDetails: { state: 'Resolved', resolution: 'MerchantWon' },
  });
  expect(await read(second)).toMatchObject({
    disputeAmount: usd('12.50'),
    statusDetails: { state: 'ActionRequired', resolution: null },
  });
  const told = (await merchant.running.notifications()).map((each) => each.ObjectId);
  expect([first, second].map((id) => told.filter((each) => each === id).length)).toEqual([2, 1]);
  await expect(control(`/chargebacks/${first}/resolve`, { outcome: 'lost' })).rejects.toThrow(
    'is already won',
  );
});

test('a chargeback that an older sandbox stored is a dispute too', async () => {
  const { chargeId } = await paid();
  const id = chargeId.replace(/-C(?=\d{6}$)/, '-B');
  const createdAt = Date.parse('2026-03-10T12:00:00Z');
  const chargeback = { id, amount: 2000, reason: 'Generic Service Chargeback', createdAt };
  charges.update(merchant.running.sandbox, chargeId, { chargeback });
  expect(await read(id)).toMatchObject({
    disputeAmount: usd('20.00'),
    filingReason: 'Other',
    merchantResponseDeadline: '20260321T120000Z',
  });
});

test('an id that names no dispute is not found', async () => {
  const { chargeId } = await paid();
  expect(await read(chargeId)).toMatchObject({ status: 404, reasonCode: 'ResourceNotFound' });
});
