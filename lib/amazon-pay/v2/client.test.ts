import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { reply, serve, type Answer } from '@/test/loopback';
import { standInEndpoints } from '../endpoints';
import type { Exchange } from '../transport';
import type { CheckoutOptions } from './call';
import { CheckoutClient } from './client';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const chargeAmount = { amount: '1980', currencyCode: 'JPY' };
const session = { checkoutSessionId: 's1', statusDetails: { state: 'Open' } };

async function clientOf(answer: Answer, options: Partial<CheckoutOptions> = {}) {
  const { url, received } = await serve(answer);
  const endpoints = standInEndpoints('jp', { api: url, browser: url });
  const base = { endpoints, publicKeyId: 'KEY1', privateKey, retryDelaysMs: [0] };
  return { client: new CheckoutClient({ ...base, ...options }), received };
}

test('reads nulls, numbers for amounts and fields that are new', async () => {
  const { client } = await clientOf(
    reply(200, {
      ...session,
      somethingNew: true,
      constraints: null,
      paymentPreferences: [null],
      paymentDetails: { chargeAmount: { amount: 1980, currencyCode: 'JPY' } },
      shippingAddress: { name: '架空　花子', addressLine2: '', city: null },
    }),
  );
  expect(await client.getCheckoutSession('s1')).toMatchObject({
    constraints: [],
    paymentPreferences: [],
    buyer: null,
    paymentDetails: { chargeAmount },
    shippingAddress: { name: '架空　花子', addressLine1: null, addressLine2: '', city: null },
  });
});

test.each([
  [200, false],
  [202, true],
])('Complete and Finalize tell whether %i is pending', async (status, pending) => {
  const { client } = await clientOf(reply(status, session));
  const final = { chargeAmount, paymentIntent: 'Authorize' } as const;
  expect(await client.completeCheckoutSession('s1', { chargeAmount }, 'k')).toMatchObject({
    pending,
  });
  expect(await client.finalizeCheckoutSession('s1', final, 'k')).toMatchObject({ pending });
});

test.each([
  [422, 'HardDeclined', 'refused', 1],
  [500, 'ProcessingFailure', 'refused', 1],
  [500, 'InternalServerError', 'unknown', 2],
  [408, 'RequestTimeout', 'unknown', 2],
  [429, 'TooManyRequests', 'unknown', 2],
])('%i %s is %s', async (status, code, outcome, attempts) => {
  const { client, received } = await clientOf(reply(status, { reasonCode: code }));
  const charging = client.createCharge({ chargePermissionId: 'S03', chargeAmount }, 'key-1');

  await expect(charging).rejects.toMatchObject({ action: 'CreateCharge', status, code, outcome });
  const keys = received.map(({ headers }) => headers['x-amz-pay-idempotency-key']);
  expect(keys).toEqual(Array(attempts).fill('key-1'));
});

test('an id cannot lead to another call', async () => {
  const { client, received } = await clientOf(reply(200, session));
  await client.getCheckoutSession('../charges/C1?a#b');
  for (const id of ['', '.', '..']) {
    await expect(client.getCheckoutSession(id)).rejects.toMatchObject({ outcome: 'refused' });
  }
  expect(received).toMatchObject([
    { url: '/sandbox/v2/checkoutSessions/..%2Fcharges%2FC1%3Fa%23b' },
  ]);
});

test('an idempotency key that is too long is refused and not cut', async () => {
  const { client, received } = await clientOf(reply(200, session));
  const completing = client.completeCheckoutSession('s1', { chargeAmount }, 'k'.repeat(33));
  await expect(completing).rejects.toThrow('1 to 32');
  expect(received).toEqual([]);
});

test('a key id that names the environment is not given it again in the path', async () => {
  const { client, received } = await clientOf(reply(200, session), { publicKeyId: 'SANDBOX-1' });
  await client.getCheckoutSession('s1');
  expect(received[0]!.url).toBe('/v2/checkoutSessions/s1');
});

test('a live key is never used for the sandbox', async () => {
  const { client, received } = await clientOf(reply(200, session), { publicKeyId: 'LIVE-1' });
  await expect(client.getCharge('c1')).rejects.toMatchObject({ code: 'EnvironmentMismatch' });
  expect(received).toEqual([]);
});

test("the buyer's token, the key id and the signature stay out of the log", async () => {
  const exchanges: Exchange[] = [];
  const { client } = await clientOf(reply(200, { buyerId: 'b1' }), {
    onExchange: (exchange) => void exchanges.push(exchange),
  });
  await client.getBuyer('eyJ+token=');

  expect(exchanges[0]!.request).toContain('/sandbox/v2/buyers/[redacted]\n');
  expect(exchanges[0]!.request).toMatch(/PublicKeyId=\[redacted], .* Signature=\[redacted]$/);
});
