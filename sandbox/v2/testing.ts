import { constants, createHash, createPrivateKey, randomUUID, sign } from 'node:crypto';
import { afterAll, beforeAll } from 'vitest';
import type { Environment } from '../config';
import { startTestSandbox, type TestSandbox } from '../testing';

const ALGORITHM = 'AMZN-PAY-RSASSA-PSS-V2';

export const REVIEW_URL = 'https://shop.example/review';
export const RESULT_URL = 'https://shop.example/result';

export function usd(amount: string) {
  return { amount, currencyCode: 'USD' };
}

/** A merchant's side of Checkout v2, against a sandbox that lasts for the file. */
export function useMerchant(environment?: Environment) {
  let running: TestSandbox;
  let key: ReturnType<typeof createPrivateKey>;
  beforeAll(async () => {
    running = await startTestSandbox(environment);
    key = createPrivateKey(running.sandbox.merchant.privateKey);
  });
  afterAll(() => running.stop());

  function signText(text: string) {
    const pss = { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };
    return sign('sha256', Buffer.from(`${ALGORITHM}\n${hash(text)}`), pss).toString('base64');
  }

  /** A header given as undefined is left out. */
  async function call(
    method: string,
    path: string,
    json?: object | string,
    extra: Record<string, string | undefined> = {},
  ) {
    const body = typeof json === 'object' ? JSON.stringify(json) : json;
    const fullPath = path.startsWith('/') ? path : `/v2/${path}`;
    const { keyId = running.sandbox.merchant.publicKeyId, signature, ...overrides } = extra;
    const headers = Object.entries({
      'content-type': 'application/json',
      'x-amz-pay-date': new Date().toISOString().replace(/\.\d+/, ''),
      'x-amz-pay-host': 'pay-api.amazon.com',
      'x-amz-pay-idempotency-key': method === 'POST' ? randomUUID().slice(4) : undefined,
      'x-amz-pay-region': 'na',
      ...overrides,
    }).filter((entry): entry is [string, string] => entry[1] !== undefined);

    const names = headers.map(([name]) => name).join(';');
    const block = headers.map(([name, value]) => `${name}:${value}\n`).join('');
    const [pathname, query = ''] = fullPath.split('?');
    const canonical = [method, pathname, query, block, names, hash(body ?? '')].join('\n');
    const credentials = `PublicKeyId=${keyId}, SignedHeaders=${names}`;
    const authorization = `${ALGORITHM} ${credentials}, Signature=${signature ?? signText(canonical)}`;

    const response = await fetch(running.url + fullPath, {
      method,
      body,
      headers: [...headers, ['authorization', authorization]],
    });
    return { status: response.status, ...(await response.json()) };
  }

  function signPayload(payload: object) {
    const payloadJSON = JSON.stringify({ storeId: running.sandbox.merchant.storeId, ...payload });
    return { payloadJSON, signature: signText(payloadJSON) };
  }

  /** A session as it is after sign-in. */
  async function signIn(payload = {}, choice = {}): Promise<string> {
    const webCheckoutDetails = { checkoutReviewReturnUrl: REVIEW_URL };
    const button = signPayload({ webCheckoutDetails, ...payload });
    return (await running.control('POST', '/checkout-sessions', { ...button, ...choice })).id;
  }

  /** A session for 20.00 that the buyer has approved. */
  async function approved({ payload = {}, payment = {}, card = '1111' } = {}) {
    const id = await signIn(payload, { card });
    await call('PATCH', `checkoutSessions/${id}`, {
      webCheckoutDetails: { checkoutResultReturnUrl: RESULT_URL },
      paymentDetails: { paymentIntent: 'Authorize', chargeAmount: usd('20.00'), ...payment },
    });
    await running.control('POST', `/checkout-sessions/${id}/approve`);
    return id;
  }

  function complete(id: string, headers = {}) {
    return call('POST', `checkoutSessions/${id}/complete`, { chargeAmount: usd('20') }, headers);
  }

  return {
    get running() {
      return running;
    },
    call,
    signPayload,
    signIn,
    approved,
    complete,
    checkOut: async (options?: Parameters<typeof approved>[0]) => complete(await approved(options)),
    statusOf: async (path: string) => (await call('GET', path)).statusDetails,
  };
}

function hash(text: string) {
  return createHash('sha256').update(text).digest('hex');
}
