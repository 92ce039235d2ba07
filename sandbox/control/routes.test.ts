import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { mwsClient } from '../mws/testing';
import { startTestSandbox } from '../testing';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

test('only the health check is open without the token', async () => {
  expect((await fetch(`${t.url}/_health`)).status).toBe(200);
  for (const route of ['merchant', 'feeds']) {
    const response = await fetch(`${t.url}/_control/${route}`, {
      headers: { authorization: 'Bearer wrong' },
    });
    expect(response.status).toBe(401);
  }
});

test('bad input is refused with its cause', async () => {
  await expect(t.control('POST', '/order-references', { card: '9999' })).rejects.toThrow(
    /400.*card/,
  );
  await expect(t.control('POST', '/clock', { advanceSeconds: -1 })).rejects.toThrow(
    /400.*advanceSeconds/,
  );
  await expect(t.control('GET', '/permissions/none')).rejects.toThrow('404');
});

test('a buyer who fixes their card reopens the order', async () => {
  const id = await mws.order({ card: '3434' });
  await mws.authorize(id);
  await t.control('POST', `/permissions/${id}/fix-card`);
  expect((await mws.authorize(id)).AuthorizationStatus.State).toBe('Open');
  expect((await t.control('GET', '/mails')).mails[0]).toMatchObject({
    subject: 'Payment method updated',
  });
});

test('Amazon can warn against shipping, and close an authorization', async () => {
  const { AmazonAuthorizationId: id } = await mws.authorize(await mws.order());
  await t.control('POST', `/charges/${id}/stop-shipment`);
  expect(await mws.state('Authorization', id)).toBe('Open StopShipmentAtypicalAuth');
  await t.control('POST', `/charges/${id}/close`);
  expect(await mws.state('Authorization', id)).toBe('Closed AmazonClosed');
});

test('refunds from Seller Central and chargebacks reach the merchant', async () => {
  const id = (await mws.authorize(await mws.order(), '100', { CaptureNow: 'true' })).IdList.member;
  await t.control('POST', `/charges/${id}/refunds`, { amount: '30' });
  await t.advance(30);
  const { chargeback } = await t.control('POST', `/charges/${id}/chargebacks`, { debit: true });
  await t.advance(30);
  expect(chargeback.amount).toBe(7000);
  expect((await mws.details('Capture', id)).RefundedAmount.Amount).toBe('100.00');
  const types = (await t.notifications()).map((message) => message.NotificationType);
  expect(types).toEqual(
    expect.arrayContaining(['PaymentRefund', 'Chargeback Detailed Notification']),
  );

  await t.control('POST', `/chargebacks/${chargeback.id}/resolve`, { outcome: 'lost' });
  expect(await t.notifications()).toHaveLength(types.length);
  expect((await t.control('GET', '/ledger')).payments.at(-1)).toMatchObject({
    refunded: '100.00',
    debited: '70.00',
    chargebacks: [{ id: chargeback.id, amount: '70.00', outcome: 'lost' }],
  });
});

test('keys, orders, the clock and timers survive a restart', async () => {
  const DATA_DIR = await mkdtemp(path.join(tmpdir(), 'sandbox-'));
  const before = await startTestSandbox({ DATA_DIR, AMAZON_PAY_REGION: 'jp' });
  const id = await mwsClient(before, 'JPY').draft();
  await before.advance(7200);
  await before.stop();

  const after = await startTestSandbox({ DATA_DIR, AMAZON_PAY_REGION: 'jp' });
  onTestFinished(() => after.stop().then(() => rm(DATA_DIR, { recursive: true })));
  expect(after.sandbox.merchant).toEqual(before.sandbox.merchant);
  expect(await after.advance(3600)).toMatchObject({ offsetSeconds: 10_800 });
  expect(await mwsClient(after).details('OrderReference', id)).toMatchObject({
    OrderTotal: { Amount: '100', CurrencyCode: 'JPY' },
    OrderReferenceStatus: { ReasonCode: 'Stale' },
  });
});
