import { afterAll, expect, test } from 'vitest';
import { mwsClient } from '../mws/testing';
import { startTestSandbox } from '../testing';

const t = await startTestSandbox();
const mws = mwsClient(t);
afterAll(t.stop);

const fail = (mode, action = 'Authorize') =>
  t.control('PUT', '/faults', { calls: [{ action, mode, times: 1 }] });
const chargesOn = async (id) => (await t.control('GET', `/permissions/${id}`)).charges.length;

test.each([
  ['error', '500 InternalServerError', 0],
  ['throttle', '503 RequestThrottled', 0],
  ['drop-reply', 'fetch failed', 1],
])('the fault %s strikes once', async (mode, error, charges) => {
  const id = await mws.order();
  const authorize = () => mws.authorize(id, '10', { AuthorizationReferenceId: mode });
  await fail(mode);
  await expect(authorize()).rejects.toThrow(error);
  expect(await chargesOn(id)).toBe(charges);
  await authorize();
  expect(await chargesOn(id)).toBe(1);
});

test('a hanging call does nothing until the caller gives up', async () => {
  const id = await mws.draft();
  await fail('hang', '*');
  const caller = new AbortController();
  const reply = mws.post(
    mws.sign('ConfirmOrderReference', { AmazonOrderReferenceId: id }),
    caller.signal,
  );
  await expect.poll(() => t.sandbox.calls.list()[0].fault).toBe('hang');
  caller.abort();
  await expect(reply).rejects.toThrow('aborted');
  expect(await mws.state('OrderReference', id)).toBe('Draft');
});

test('quotas throttle a call past its burst, once they are switched on', async () => {
  await t.control('PUT', '/quotas', { mode: 'sandbox' });
  await mws.call('GetServiceStatus');
  await mws.call('GetServiceStatus');
  await expect(mws.call('GetServiceStatus')).rejects.toThrow('503 RequestThrottled');
  await t.control('PUT', '/quotas', { mode: 'off' });
  expect((await mws.call('GetServiceStatus')).Status).toBe('GREEN');
});

test('the call log holds no token', async () => {
  const { id, accessToken } = await t.control('POST', '/order-references');
  await mws.details('OrderReference', id, { AccessToken: accessToken });
  const { calls } = await t.control('GET', `/calls?about=${id}`);
  expect(calls).toMatchObject([{ action: 'GetOrderReferenceDetails', status: 200 }]);
  expect(JSON.stringify(calls)).not.toContain('Atza');
});
