import { afterAll, expect, test } from 'vitest';
import { mwsClient } from '../mws/testing';
import { startTestSandbox } from '../testing';

const t = await startTestSandbox({ AMAZON_PAY_REGION: 'de' });
const mws = mwsClient(t, 'EUR');
afterAll(t.stop);

const URLS = {
  SuccessUrl: 'http://localhost:3000/yes?order=1',
  FailureUrl: 'http://localhost:3000/no',
};
const confirm = (id) => mws.call('ConfirmOrderReference', { AmazonOrderReferenceId: id, ...URLS });
const challenge = (id) => t.control('POST', `/permissions/${id}/challenge`);
const authorize = async (id) => (await mws.authorize(id)).AuthorizationStatus.State;
const status = async (id) => (await mws.details('OrderReference', id)).PaymentAuthenticationStatus;

test('authentication is required until the challenge is passed, and stays passed', async () => {
  const id = await mws.draft({ card: '3220' });
  await confirm(id);
  expect(await status(id)).toEqual({ State: 'REQUIRED' });
  expect((await challenge(id)).returnUrl).toBe(
    'http://localhost:3000/yes?order=1&AuthenticationStatus=Success',
  );
  await confirm(id);
  expect(await status(id)).toBe('');
  expect(await authorize(id)).toBe('Open');
});

test('authorizing after a failed challenge suspends the order', async () => {
  const id = await mws.draft({ card: '8320' });
  await confirm(id);
  expect((await challenge(id)).returnUrl).toBe(
    'http://localhost:3000/no?AuthenticationStatus=Failure',
  );
  expect(await authorize(id)).toBe('Declined');
  expect(await mws.state('OrderReference', id)).toBe('Suspended InvalidPaymentMethod');
});

test('after abandoning it the buyer can try another card on the same order', async () => {
  const id = await mws.draft({ card: '4440' });
  await confirm(id);
  expect((await challenge(id)).result).toBe('Abandoned');
  await t.control('PATCH', `/order-references/${id}`, { card: '1111' });
  await confirm(id);
  await challenge(id);
  expect(await authorize(id)).toBe('Open');
});

test('without return addresses only a card that needs no challenge works', async () => {
  expect(await authorize(await mws.order())).toBe('Open');
  expect(await authorize(await mws.order({ card: '3220' }))).toBe('Declined');
});

test('an agreement is challenged in the same way', async () => {
  const { id } = await t.control('POST', '/billing-agreements');
  const agreement = { AmazonBillingAgreementId: id };
  await mws.call('ConfirmBillingAgreement', { ...agreement, ...URLS });
  expect((await mws.details('BillingAgreement', id)).PaymentAuthenticationStatus.State).toBe(
    'REQUIRED',
  );
  await challenge(id);
  expect((await mws.call('ValidateBillingAgreement', agreement)).ValidationResult).toBe('Success');
});
