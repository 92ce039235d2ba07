import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { MINUTE } from '../clock';
import { mwsClient } from '../mws/testing';
import { startTestSandbox } from '../testing';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

const plant = (id, fault) => t.control('PUT', `/permissions/${id}/faults/${fault}`);
const statesOf = async (id) => {
  await t.sandbox.courier.idle();
  return (await t.control('GET', `/ipns?about=${id}`)).ipns.map(({ state }) => state);
};

test('a lost reply strikes its own payment once, and no read or other payment uses it up', async () => {
  const [own, other] = [await mws.order(), await mws.order()];
  await plant(own, 'lost-reply');
  await t.control('PUT', '/faults', {});
  await mws.authorize(other);
  expect(await mws.state('OrderReference', own)).toBe('Open');

  const authorize = () => mws.authorize(own, '10', { AuthorizationReferenceId: 'again' });
  await expect(authorize()).rejects.toThrow('fetch failed');
  await mws.capture((await authorize()).AmazonAuthorizationId, '10');
  expect((await t.control('GET', `/permissions/${own}`)).charges).toHaveLength(1);
});

test('only that payment’s notifications are lost', async () => {
  const [own, other] = [await mws.order(), await mws.order()];
  await plant(own, 'lost-notifications');
  expect(await statesOf((await mws.authorize(own)).AmazonAuthorizationId)).toEqual(['dropped']);
  expect(await statesOf((await mws.authorize(other)).AmazonAuthorizationId)).toEqual(['delivered']);
});

test('a fault ends when it is cleared, or by itself', async () => {
  const [cleared, left] = [await mws.order(), await mws.order()];
  await plant(cleared, 'lost-reply');
  await t.control('DELETE', `/permissions/${cleared}/faults/lost-reply`);
  await mws.authorize(cleared);

  await plant(left, 'lost-reply');
  await plant(left, 'lost-notifications');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + MINUTE });
  onTestFinished(() => void vi.useRealTimers());
  expect(await statesOf((await mws.authorize(left)).AmazonAuthorizationId)).toEqual(['delivered']);
});

test('an unknown payment or fault is refused', async () => {
  await expect(plant('S01-0000000-0000000', 'lost-reply')).rejects.toThrow('no order reference');
  await expect(plant(await mws.order(), 'fire')).rejects.toThrow('lost-notifications');
});
