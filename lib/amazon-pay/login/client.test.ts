import { expect, test } from 'vitest';
import { reply, serve, type Answer } from '@/test/loopback';
import { standInEndpoints } from '../endpoints';
import type { Exchange } from '../transport';
import { LoginClient } from './client';

async function clientOf(answer: Answer) {
  const { url, received } = await serve(answer);
  const exchanges: Exchange[] = [];
  const client = new LoginClient({
    endpoints: standInEndpoints('us', { api: url, browser: url }),
    clientId: 'our-shop',
    clientSecret: 'hush hush',
    retryDelaysMs: [0],
    onExchange: (exchange) => void exchanges.push(exchange),
  });
  return { client, received, exchanges };
}

const invalid = { code: 'invalid_token', outcome: 'refused' };

test.each([
  ['Atza|a+b', 'Atza|a+b'],
  ['Atza%7Ca%2Bb', 'Atza|a+b'],
  ['Atza%7Ca%252B', 'Atza|a%2B'],
])('checks the token %s as %s', async (given, sent) => {
  const { client, received } = await clientOf(reply(200, { aud: 'our-shop', exp: 2370 }));
  expect(await client.checkToken(given)).toMatchObject({ exp: 2370 });
  expect(received[0]!.headers['x-amz-access-token']).toBe(sent);
});

test("refuses another site's token", async () => {
  const { client } = await clientOf(reply(200, { aud: 'another-shop', exp: 2370 }));
  await expect(client.checkToken('Atza|a')).rejects.toMatchObject(invalid);
});

test.each([200, 400])('takes an error with status %i for a refusal', async (status) => {
  const { client } = await clientOf(reply(status, { error: 'invalid_token', user_id: 'u1' }));
  await expect(client.getProfile('Atza|a')).rejects.toMatchObject(invalid);
});

test('refuses what cannot be a token without asking Amazon', async () => {
  const { client, received } = await clientOf(reply(500));
  for (const token of ['', 'Atza%7Ca%0D%0Ab', 'Atza|日本', 'a'.repeat(2049)]) {
    await expect(client.checkToken(token)).rejects.toMatchObject(invalid);
  }
  expect(received).toEqual([]);
});

test('exchanges a code, and logs no secret of either side', async () => {
  const tokens = { access_token: 'Atza|a1', refresh_token: 'Atzr|r1', token_type: 'bearer' };
  const { client, received, exchanges } = await clientOf(reply(200, { ...tokens, expires_in: 1 }));
  const grant = { code: 'ANx1', redirectUri: 'https://shop.example/back', codeVerifier: 'pkce1' };

  expect(await client.exchangeCode(grant)).toMatchObject(tokens);
  expect(Object.fromEntries(new URLSearchParams(received[0]!.body))).toEqual({
    grant_type: 'authorization_code',
    code: 'ANx1',
    redirect_uri: 'https://shop.example/back',
    client_id: 'our-shop',
    client_secret: 'hush hush',
    code_verifier: 'pkce1',
  });
  expect(JSON.stringify(exchanges)).not.toMatch(/ANx1|pkce1|hush|Atz/);
});
