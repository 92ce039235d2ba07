import { createHash } from 'node:crypto';
import { afterAll, describe, expect, it } from 'vitest';
import { startTestSandbox } from '../testing';

const amazon = await startTestSandbox({ APP_URL: 'http://localhost:3000' });
afterAll(() => amazon.stop());

const { clientId, clientSecret } = amazon.sandbox.merchant;
const redirect_uri = 'http://localhost:3000/back?from=cart';
const verifier = 'v'.repeat(50);
const s256 = createHash('sha256').update(verifier).digest('base64url');

function signInUrl(query = {}) {
  const usual = { client_id: clientId, redirect_uri, response_type: 'code', scope: 'profile' };
  return `${amazon.url}/ap/oa?${new URLSearchParams({ ...usual, ...query })}`;
}

function answer(query = {}, form = {}, headers = {}) {
  const body = new URLSearchParams({ buyer: 'tess', decision: 'allow', ...form });
  return fetch(signInUrl(query), { method: 'POST', body, headers, redirect: 'manual' });
}

async function signIn(query = {}, form = {}, headers = {}) {
  return new URL((await answer(query, form, headers)).headers.get('location'));
}

async function newCode(query = {}) {
  return (await signIn(query)).searchParams.get('code');
}

async function newToken(scope, headers = {}) {
  const { hash } = await signIn({ response_type: 'token', scope }, {}, headers);
  return new URLSearchParams(hash.slice(1)).get('access_token');
}

async function exchange(form, headers = {}) {
  const client = { client_id: clientId, client_secret: clientSecret };
  const usual = { grant_type: 'authorization_code', redirect_uri, ...client };
  const body = new URLSearchParams({ ...usual, ...form });
  const response = await fetch(`${amazon.url}/auth/o2/token`, { method: 'POST', body, headers });
  return response.json();
}

async function read(path, token) {
  const headers = { authorization: `bearer ${token}` };
  return (await fetch(`${amazon.url}${path}`, { headers })).json();
}

describe('signing in', () => {
  it('returns a code and the state, and keeps the query of the return address', async () => {
    const { searchParams } = await signIn({ state: 'a b&c=é' });
    expect(Object.fromEntries(searchParams)).toEqual({
      from: 'cart',
      code: expect.any(String),
      scope: 'profile',
      state: 'a b&c=é',
    });
  });

  it('returns the implicit grant’s token in the fragment, encoded once', async () => {
    const url = await signIn({ response_type: 'token' });
    expect(url.hash).toMatch(/^#access_token=Atza%7C[\w-]{350,}&token_type=bearer&expires_in=3600/);
    expect(url.search).toBe('?from=cart');
  });

  it.each([
    ['access_denied', {}, { decision: 'cancel' }],
    ['invalid_request', {}, { buyer: 'nobody' }],
    ['invalid_scope', { scope: 'profile email' }, {}],
    ['invalid_scope', { scope: '' }, {}],
    ['unsupported_response_type', { response_type: 'id_token' }, {}],
    ['invalid_request', { code_challenge: 'short' }, {}],
    ['invalid_request', { code_challenge: s256, code_challenge_method: 'S512' }, {}],
  ])('sends %s back for %j %j', async (error, query, form) => {
    const { searchParams } = await signIn({ ...query, state: 's' }, form);
    expect(Object.fromEntries(searchParams)).toMatchObject({ error, state: 's' });
    expect(searchParams.has('code')).toBe(false);
  });

  it.each([
    { client_id: 'another' },
    { redirect_uri: 'http://localhost:3001/back' },
    { redirect_uri: 'http://localhost:3000@127.0.0.1/' },
    { redirect_uri: 'http://localhost:3000/#top' },
    { redirect_uri: '/back' },
  ])('redirects nowhere for %j', async (query) => {
    const response = await answer(query);
    expect([response.status, response.headers.get('location')]).toEqual([400, null]);
  });

  it('refuses an answer posted from another site', async () => {
    expect((await answer({}, {}, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
    expect((await answer({}, {}, { origin: 'http://localhost:3000' })).status).toBe(403);
  });

  it('keeps a state that looks like markup as text', async () => {
    const response = await answer({ response_mode: 'web_message', state: '"><b>' });
    expect(await response.text()).toContain('\\&quot;&gt;&lt;b&gt;');
  });

  it('gives each browser its own copy of a test buyer', async () => {
    const cookie = (await fetch(signInUrl())).headers.get('set-cookie').split(';')[0];
    const userIn = async (headers) => {
      return (await read('/user/profile', await newToken('profile', headers))).user_id;
    };
    expect(await userIn({ cookie })).toBe(await userIn({ cookie }));
    expect(await userIn({ cookie })).not.toBe(await userIn({}));
  });
});

describe('the token endpoint', () => {
  it('takes a code once', async () => {
    const code = await newCode();
    expect(await exchange({ code })).toEqual({
      access_token: expect.stringMatching(/^Atza\|/),
      refresh_token: expect.stringMatching(/^Atzr\|/),
      token_type: 'bearer',
      expires_in: 3600,
    });
    expect(await exchange({ code })).toMatchObject({ error: 'invalid_grant' });
  });

  it('takes the client’s credentials in a Basic header', async () => {
    const authorization = `Basic ${btoa(`${clientId}:${clientSecret}`)}`;
    const form = { code: await newCode(), client_id: '', client_secret: '' };
    expect(await exchange(form, { authorization })).toHaveProperty('access_token');
  });

  it.each([
    ['invalid_client', { client_secret: 'wrong' }],
    ['invalid_client', { client_secret: '' }],
    ['invalid_grant', { client_secret: '', code_verifier: verifier }],
    ['invalid_grant', { redirect_uri: 'http://localhost:3000/back' }],
    ['invalid_request', { code: '' }],
    ['unsupported_grant_type', { grant_type: 'Authorization_code' }],
  ])('answers %s to %j', async (error, form) => {
    expect(await exchange({ code: await newCode(), ...form })).toMatchObject({ error });
  });

  it.each([{ code_challenge: s256, code_challenge_method: 'S256' }, { code_challenge: verifier }])(
    'checks the verifier against %j',
    async (challenge) => {
      const attempt = async (code_verifier) =>
        exchange({ code: await newCode(challenge), code_verifier });
      expect(await attempt(verifier)).toHaveProperty('access_token');
      expect(await attempt(s256)).toMatchObject({ error: 'invalid_grant' });
      expect(await attempt('')).toMatchObject({ error: 'invalid_grant' });
    },
  );

  it('gives a client with no secret no refresh token', async () => {
    const code = await newCode({ code_challenge: verifier });
    const reply = await exchange({ code, code_verifier: verifier, client_secret: '' });
    expect(Object.keys(reply)).toEqual(['access_token', 'token_type', 'expires_in']);
  });

  it('lets a code lapse after five minutes', async () => {
    const code = await newCode();
    await amazon.advance(301);
    expect(await exchange({ code })).toMatchObject({ error: 'invalid_grant' });
  });

  it('renews a token that has expired', async () => {
    const { access_token, refresh_token } = await exchange({ code: await newCode() });
    await amazon.advance(3601);
    expect(await read('/user/profile', access_token)).toMatchObject({ error: 'invalid_token' });

    const renewed = await exchange({ grant_type: 'refresh_token', refresh_token });
    expect(await read('/user/profile', renewed.access_token)).toHaveProperty('name');
  });
});

describe('reading a token', () => {
  it('names the client, and the seconds that remain', async () => {
    const query = new URLSearchParams({ access_token: await newToken('payments:widget') });
    await amazon.advance(600);
    const info = await (await fetch(`${amazon.url}/auth/o2/tokeninfo?${query}`)).json();
    expect(info.aud).toBe(clientId);
    expect(info.exp).toBeGreaterThan(2900);
    expect(info.exp).toBeLessThanOrEqual(3000);
  });

  it.each([
    ['profile', ['user_id', 'name', 'email']],
    ['profile:user_id', ['user_id']],
    ['postal_code payments:widget', ['user_id', 'postal_code']],
    ['payments:widget', ['error', 'error_description']],
  ])('shows the scope "%s" only %j', async (scope, fields) => {
    expect(Object.keys(await read('/user/profile', await newToken(scope)))).toEqual(fields);
  });
});
