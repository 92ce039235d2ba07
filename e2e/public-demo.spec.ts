import { flows } from '@/lib/payments/ways';
import { TEST_STORE } from '@/scripts/stack/build';
import { freePort } from '@/scripts/stack/ports';
import { startTemporaryStack } from '@/scripts/stack/temporary';
import { en } from '@/test/words';
import { logIn, logInAsAdmin } from './support/login';
import { openCart } from './support/order-pages';
import { expect, test as base } from './support/test';
import { startTlsProxy } from './support/tls-proxy';
import { checkOut, flowButton } from './support/ways';

// The demo as it is deployed: one HTTPS address, with the sandbox behind the shop.
const test = base.extend({
  stack: [
    async ({}, use) => {
      const port = await freePort();
      const APP_URL = `https://localhost:${port}`;
      const stack = await startTemporaryStack({
        ...TEST_STORE,
        APP_URL,
        SANDBOX_PUBLIC_URL: `${APP_URL}/sandbox`,
        TRUSTED_PROXIES: '1',
      });
      const stopProxy = await startTlsProxy(port, stack.settings.port);
      await use(stack);
      stopProxy();
      await stack.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});
test.use({ ignoreHTTPSErrors: true });

for (const flow of flows) {
  test(`${flow}: a visitor pays at the one address, and looks under the hood`, async ({
    page,
    context,
    stack,
    control,
  }) => {
    const origins = new Set<string>();
    context.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.goto('/');
    await Promise.all([page.waitForEvent('load'), flowButton(page, flow).click()]);
    await openCart(page);
    const number = await checkOut(page, { flow });

    // The sandbox's notifications arrive although it does not trust the certificate.
    await control.advanceClock(0);
    const sent = await control.call('GET', '/_control/ipns');
    expect(JSON.stringify(sent)).not.toContain('unreachable');
    await expect(page.getByRole('heading', { name: en('hood.title'), exact: true })).toBeVisible();
    expect(await control.ledger()).toContainEqual(
      expect.objectContaining({ sellerOrderId: number }),
    );

    expect([...origins]).toEqual([stack.settings.appUrl]);
    const cookies = await context.cookies();
    expect(cookies.map((cookie) => cookie.name)).toContain('sandbox_browser');
    expect(cookies.filter((cookie) => !cookie.secure)).toEqual([]);
  });
}

test('visitors cannot see each other’s orders, even as the same test buyer', async ({
  page,
  newVisitor,
}) => {
  await logIn(page);
  await openCart(page);
  const number = await checkOut(page);
  await page.goto('/account');
  await expect(page.getByRole('main')).toContainText(number);

  const other = await newVisitor();
  await logIn(other);
  await expect(other.getByRole('main')).not.toContainText(number);
  for (const path of [`/orders/${number}`, `/api/orders/${number}`]) {
    expect((await other.request.get(path)).status(), path).toBe(404);
  }
});

test('a visitor goes through a story that plants a fault', async ({ page }) => {
  await page.request.post('/api/try/lost-reply');
  await page.goto('/cart');
  await checkOut(page);
  const note = page.getByRole('complementary', { name: en('stories.note.label') });
  await note.getByRole('button', { name: en('stories.moves.ship-losing-reply.label') }).click();
  await expect(note).toContainText(en.like('stories.facts.sent-again'));
  await note.getByRole('button', { name: en('stories.note.more') }).click();
  await expect(page).toHaveURL('/try');
});

test('the sandbox’s controls are out of reach, even with their token', async ({ page, stack }) => {
  const token = stack.settings.sandbox.controlToken;
  const headers = { authorization: `Bearer ${token}` };
  for (const path of ['/_control/merchant', `/_console?token=${token}`, '/sandbox/v2/charges/1']) {
    expect((await page.request.get(`/sandbox${path}`, { headers })).status(), path).toBe(404);
  }
});

test('the back office opens to its password alone', async ({ page, stack }) => {
  await logIn(page);
  await page.goto('/admin/orders');
  await expect(page).toHaveURL(/^https:.*\/admin\/login/);
  expect((await page.request.post('/api/admin/reconcile')).status()).toBe(401);

  await logInAsAdmin(page, stack.settings.adminPassword);
  expect((await page.context().cookies()).filter((cookie) => !cookie.secure)).toEqual([]);
});

test('pages, the API and files all tell browsers to stay on HTTPS', async ({ request }) => {
  for (const path of ['/', '/cart', '/api/health', '/icon.svg', '/sandbox/checkout.js']) {
    const reply = await request.get(path);
    await expect(reply).toBeOK();
    expect(reply.headers(), path).toMatchObject({
      'strict-transport-security': 'max-age=31536000',
      'x-content-type-options': 'nosniff',
    });
  }
});
