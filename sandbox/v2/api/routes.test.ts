import { describe, expect, test } from 'vitest';
import { REVIEW_URL, usd, useMerchant } from '../testing';

const merchant = useMerchant();
const { call } = merchant;

function createSession(fields = {}, headers = {}, path = 'checkoutSessions') {
  const { storeId } = merchant.running.sandbox.merchant;
  const webCheckoutDetails = { checkoutReviewReturnUrl: REVIEW_URL };
  return call('POST', path, { storeId, webCheckoutDetails, ...fields }, headers);
}

function minutesFromNow(minutes) {
  return new Date(Date.now() + minutes * 60_000).toISOString().replace(/[-:]|\.\d+/g, '');
}

describe('headers', () => {
  test('a wrong signature is answered with what the sandbox expected', async () => {
    const reply = await createSession({}, { signature: 'AAAA' });
    expect(reply).toMatchObject({ status: 403, reasonCode: 'InvalidRequestSignature' });
    expect(reply.message).toContain('POST\n/v2/checkoutSessions\n\ncontent-type:application/json');
    expect(reply.message).toMatch(/string to sign:\nAMZN-PAY-RSASSA-PSS-V2\n[0-9a-f]{64}$/);
  });

  test.each([
    [{ 'x-amz-pay-date': undefined }, 'MissingHeader'],
    [{ 'x-amz-pay-date': 'yesterday' }, 'InvalidHeaderValue'],
    [{ 'x-amz-pay-date': minutesFromNow(10) }, 'InvalidHeaderValue'],
    [{ 'x-amz-pay-date': minutesFromNow(-20) }, 'InvalidHeaderValue'],
    [{ 'x-amz-pay-host': '' }, 'MissingHeaderValue'],
    [{ 'x-amz-pay-region': 'jp' }, 'InvalidHeaderValue'],
    [{ 'content-type': 'text/plain' }, 'InvalidHeaderValue'],
    [{ 'x-amz-pay-idempotency-key': undefined }, 'MissingHeader'],
    [{ 'x-amz-pay-idempotency-key': 'k'.repeat(33) }, 'InvalidHeaderValue'],
    [{ keyId: 'SANDBOX-SOMEBODYELSE' }, 'UnauthorizedAccess'],
  ])('case %# is refused', async (headers, reasonCode) => {
    expect(await createSession({}, headers)).toMatchObject({ reasonCode });
  });

  test('a key id without its prefix needs the environment in the path', async () => {
    const keyId = merchant.running.sandbox.merchant.publicKeyId.replace('SANDBOX-', '');
    expect((await createSession({}, { keyId })).status).toBe(401);
    expect((await createSession({}, { keyId }, '/sandbox/v2/checkoutSessions/')).status).toBe(201);
  });
});

describe('bodies', () => {
  const authorizeWithCapture = { paymentIntent: 'AuthorizeWithCapture' };

  test.each([
    [{ paymentDetails: { amount: '1' } }, 'UnrecognizedField', 'paymentDetails.amount'],
    [{ storeId: undefined }, 'MissingParameterValue', 'storeId'],
    [{ storeId: 'other' }, 'InvalidParameterValue', 'storeId'],
    [{ merchantMetadata: { merchantStoreName: 'é'.repeat(26) } }, 'InvalidParameterValue', '50'],
    [{ paymentDetails: { chargeAmount: usd('1.005') } }, 'InvalidParameterValue', '1.005'],
    [{ paymentDetails: { chargeAmount: usd('150000.01') } }, 'InvalidParameterValue', 'at most'],
    [{ paymentDetails: { presentmentCurrency: 'EUR' } }, 'CurrencyMismatch', 'EUR'],
    [
      { paymentDetails: { softDescriptor: 'Mugs' } },
      'InvalidParameterCombination',
      'softDescriptor',
    ],
    [
      { paymentDetails: { ...authorizeWithCapture, canHandlePendingAuthorization: true } },
      'InvalidParameterCombination',
      'AuthorizeWithCapture',
    ],
    [
      { webCheckoutDetails: { checkoutReviewReturnUrl: 'http://shop.example/' } },
      'InvalidParameterValue',
      'HTTPS',
    ],
    [{ supplementaryData: 'x'.repeat(300_000) }, 'InvalidRequest', '256 KiB'],
  ])('case %# is refused, and the cause named', async (fields, reasonCode, cause) => {
    const message = expect.stringContaining(cause);
    expect(await createSession(fields)).toEqual({ status: 400, reasonCode, message });
  });

  test.each(['{', '[]', 'null'])('%s is not a request', async (body) => {
    expect((await call('POST', 'charges', body)).reasonCode).toBe('InvalidRequestFormat');
  });
});

test('a key gives its first answer again, and cannot serve another request', async () => {
  const headers = { 'x-amz-pay-idempotency-key': 'once' };
  const first = await createSession({}, headers);
  expect(first.status).toBe(201);
  expect(await createSession({}, headers)).toEqual({ ...first, status: 200 });
  expect((await createSession({ scopes: [] }, headers)).reasonCode).toBe('DuplicateIdempotencyKey');
});

test('a charge whose reply is lost is made once', async () => {
  const { chargePermissionId } = await merchant.checkOut({ payment: { paymentIntent: 'Confirm' } });
  const body = { chargePermissionId, chargeAmount: usd('5') };
  const charge = () => call('POST', 'charges', body, { 'x-amz-pay-idempotency-key': 'lost' });
  const calls = [{ action: 'CreateCharge', mode: 'drop-reply', times: 1 }];
  await merchant.running.control('PUT', '/faults', { calls });

  await expect(charge()).rejects.toThrow('fetch failed');
  expect((await charge()).status).toBe(200);
  const { limits } = await call('GET', `chargePermissions/${chargePermissionId}`);
  expect(limits.amountBalance).toEqual(usd('15.00'));
});

test("throttles at Amazon's sandbox rate when quotas are on", async ({ onTestFinished }) => {
  const { quotas } = merchant.running.sandbox;
  quotas.switchTo('sandbox');
  onTestFinished(() => quotas.switchTo('off'));
  const replies = await Promise.all(Array.from({ length: 12 }, () => createSession()));
  expect(replies.map((reply) => reply.reasonCode)).toContain('TooManyRequests');
});

test('a buyer token gives what its scopes allow for an hour, and stays out of the log', async () => {
  const { control, advance, sandbox } = merchant.running;
  const payload = { signInReturnUrl: REVIEW_URL, signInScopes: ['name', 'postalCode'] };
  const { buyerToken } = await control('POST', '/buyer-tokens', merchant.signPayload(payload));

  expect(await call('GET', `buyers/${buyerToken}`)).toMatchObject({
    name: 'Tess Testbuyer',
    postalCode: '98101',
    email: null,
    shippingAddress: null,
  });
  await call('GET', `buyers/${buyerToken}`, undefined, { signature: 'AAAA' });
  expect(sandbox.calls.list({ about: buyerToken })).toEqual([]);

  await advance(3600);
  expect((await call('GET', `buyers/${buyerToken}`)).status).toBe(404);
});
