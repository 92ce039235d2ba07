import { expect, onTestFinished, test } from 'vitest';
import { changeSettings } from '@/test/database';
import { reply, serve } from '@/test/loopback';
import { forwardToSandbox } from './sandbox-gate';

const SHOP = 'https://demo.example';

/** A server in the sandbox's place, which notes all that gets through to it. */
async function behindTheShop(variables = {}, answer = reply(200)) {
  const { url, received } = await serve(answer);
  const demo = { APP_URL: SHOP, SANDBOX_PUBLIC_URL: `${SHOP}/sandbox` };
  onTestFinished(changeSettings({ ...demo, SANDBOX_PORT: new URL(url).port, ...variables }));
  return received;
}

const visit = (path, init?) => forwardToSandbox(new Request(`${SHOP}/sandbox${path}`, init));

test.each([
  '/checkout.js',
  '/OffAmazonPayments/de/sandbox/lpa/js/Widgets.js',
  '/ap/oa?client_id=a%2Fb',
  '/_widgets/frame',
  '/jr/your-account/ba/C01-0000000-0000000',
])('%s is passed on', async (path) => {
  const received = await behindTheShop();
  expect(await visit(path)).toMatchObject({ status: 200 });
  expect(received).toMatchObject([{ url: path }]);
});

test.each([
  '/',
  '/_health',
  '/_control/merchant',
  '/_console',
  '/OffAmazonPayments_Sandbox/2013-01-01',
  '/OffAmazonPayments/2013-01-01',
  '/Feeds/2009-01-01',
  '/v2/charges',
  '/sandbox/v2/charges',
  '/auth/o2/token',
  '/SimpleNotificationService-00.pem',
  '/checkout/../_control/ledger',
  '/checkout/%2e%2e/_control/ledger',
  '/checkout/..%2F_control%2Fledger',
  '//checkout.js',
])('%s is not', async (path) => {
  const received = await behindTheShop();
  expect(await visit(path)).toMatchObject({ kind: 'not-found' });
  expect(received).toEqual([]);
});

test("the shop's secrets stay behind, and the sandbox's cookie comes back secure", async () => {
  const answer = reply(303, '', { location: './choose', 'set-cookie': 'sandbox_browser=new' });
  const received = await behindTheShop({}, answer);
  const headers = { cookie: 'cart=secret; sandbox_browser=old', authorization: 'Bearer secret' };
  const response = await visit('/checkout/buyer', { method: 'POST', headers, body: 'buyer=tess' });

  expect(received).toMatchObject([
    { body: 'buyer=tess', headers: { cookie: 'sandbox_browser=old' } },
  ]);
  expect(JSON.stringify(received)).not.toContain('secret');
  expect(Object.fromEntries(response.headers)).toEqual({
    location: './choose',
    'set-cookie': 'sandbox_browser=new; Secure',
  });
});

const secret = 's'.repeat(32);
const secrets = { ADMIN_PASSWORD: secret, ADMIN_API_TOKEN: secret, AUTH_SECRET: secret };

test.each([
  ['where the sandbox has an address of its own', { SANDBOX_PUBLIC_URL: '' }],
  ["in Amazon's sandbox mode", { AMAZON_PAY_ENV: 'sandbox', ...secrets }],
  ['in live mode', { AMAZON_PAY_ENV: 'live', ...secrets }],
])('nothing is passed on %s', async (_, variables) => {
  const received = await behindTheShop(variables);
  expect(await visit('/checkout.js')).toMatchObject({ kind: 'not-found' });
  expect(received).toEqual([]);
});
