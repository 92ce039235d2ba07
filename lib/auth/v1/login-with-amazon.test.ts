import { expect, onTestFinished, test } from 'vitest';
import { changeSettings } from '@/test/database';
import { useSandbox } from '@/test/sandbox';
import { customerOfToken } from './login-with-amazon';

const sandbox = useSandbox();

async function tokenOf(choice = {}) {
  return (await sandbox.control.createOrderReference(choice)).accessToken;
}

test('an Amazon account is the same customer at every login', async () => {
  const first = await customerOfToken(await tokenOf({ browserId: 'one' }));
  const second = await customerOfToken(encodeURIComponent(await tokenOf({ browserId: 'one' })));
  expect(first).toMatchObject({ name: 'Tess Testbuyer', email: 'tess@example.com' });
  expect(second).toEqual(first);
});

test('two accounts that show one e-mail address are two customers', async () => {
  const tess = await customerOfToken(await tokenOf({ browserId: 'two', buyer: 'tess' }));
  const twin = await customerOfToken(await tokenOf({ browserId: 'two', buyer: 'twin' }));
  expect(twin.email).toBe(tess.email);
  expect(twin.id).not.toBe(tess.id);
});

test.each([[['payments:widget']], [['payments:widget', 'profile:user_id']]])(
  'a guest’s token with the scopes %j is no customer',
  async (scopes) => {
    expect(await customerOfToken(await tokenOf({ scopes }))).toBeNull();
  },
);

test('a token that was issued to another shop is no customer', async () => {
  const token = await tokenOf();
  onTestFinished(changeSettings({ AMAZON_LOGIN_CLIENT_ID: 'amzn1.application-oa2-client.other' }));
  expect(await customerOfToken(token)).toBeNull();
});

test('an expired, invented or empty token is no customer', async () => {
  const token = await tokenOf();
  await sandbox.control.advanceClock(3601);
  for (const text of [token, 'Atza|invented', '']) expect(await customerOfToken(text)).toBeNull();
});
