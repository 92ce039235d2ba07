import type { Page } from '@playwright/test';
import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expectLoggedIn, expectLoggedOut, logIn } from '../support/login';
import { expect, test } from '../support/test';
import { allowLogin } from './login';

const REFUSED = en('login.problems.refused');
const FAILED = en('login.problems.failed');

async function openLogin(page: Page, path = '/login') {
  await page.goto(path);
  await expect(page.getByRole('button', { name: 'Login with Amazon' })).toBeVisible();
}

async function startCodeGrant(page: Page, path?: string) {
  await openLogin(page, path);
  await page.getByRole('button', { name: en('login.withoutPopup'), exact: true }).click();
  await page.waitForURL(/\/ap\/oa/);
  return new URL(page.url());
}

async function openPopup(page: Page) {
  const popup = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Login with Amazon' }).click();
  return popup;
}

/** What a checkout widget would get, were it drawn on this page. */
function silentToken(page: Page) {
  const options = { scope: 'payments:widget payments:shipping_address', interactive: 'never' };
  return page.evaluate(
    (options) =>
      new Promise((resolve) =>
        window.amazon.Login.authorize(options, (reply) => resolve(reply.access_token ?? null)),
      ),
    options,
  );
}

test.describe('the code grant', () => {
  test('uses state and PKCE, and returns the buyer to their cart', async ({ page }) => {
    await page.request.post('/api/cart/items', { data: { sku: 'MUG-EVERYDAY', quantity: 2 } });
    const { searchParams } = await startCodeGrant(page, '/login?next=/cart');
    expect(Object.fromEntries(searchParams)).toMatchObject({
      response_type: 'code',
      scope: 'profile payments:widget payments:shipping_address',
      state: expect.stringMatching(/.{20}/),
      code_challenge_method: 'S256',
    });
    await allowLogin(page);

    await expect(page).toHaveURL('/cart');
    expect(await (await page.request.get('/api/cart')).json()).toMatchObject({ quantity: 2 });
    await page.goto('/account');
    await expectLoggedIn(page);
  });

  test('gives the widgets their token, so checkout needs no second sign-in', async ({ page }) => {
    await logIn(page);
    // An account's page reloads itself when its login ends.
    await page.goto('about:blank');
    await page.context().clearCookies({ name: 'buyer_session' });
    await openLogin(page);
    expect(await silentToken(page)).toMatch(/^Atza\|/);
  });

  test('answers a refusal kindly, and remembers where the buyer was going', async ({ page }) => {
    await startCodeGrant(page, '/login?next=/cart');
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expect(page.getByText(REFUSED)).toBeVisible();
    await expectAccessible(page);

    await startCodeGrant(page, page.url());
    await allowLogin(page);
    await expect(page).toHaveURL('/cart');
  });

  test('opens no session when the state is not the browser’s own', async ({ page }) => {
    const authorize = await startCodeGrant(page);
    authorize.searchParams.set('state', 'somebody-elses');
    await page.goto(authorize.href);
    await allowLogin(page);
    await expect(page.getByText(FAILED)).toBeVisible();
    await expectLoggedOut(page);
  });

  test('returns to the shop, whatever address it is given', async ({ page, stack }) => {
    await startCodeGrant(page, `/login?next=${stack.sandbox.url}`);
    await allowLogin(page);
    await expectLoggedIn(page);
  });
});

test.describe('the Widgets.js button', () => {
  test('logs in by popup, and logging out clears both sides', async ({ page }) => {
    await openLogin(page);
    await allowLogin(await openPopup(page));
    await expectLoggedIn(page);

    await page.getByRole('button', { name: en('account.logOut'), exact: true }).click();
    await expect(page.getByText(en('login.loggedOut'))).toBeVisible();
    await expect(page.getByRole('button', { name: 'Login with Amazon' })).toBeVisible();
    expect(await silentToken(page)).toBeNull();
    await expectLoggedOut(page);
  });

  test('logs in by redirect when the popup is blocked', async ({ page }) => {
    await page.addInitScript(() => (window.open = () => null));
    await openLogin(page);
    await page.getByRole('button', { name: 'Login with Amazon' }).click();
    await allowLogin(page);
    await expectLoggedIn(page);
  });

  test('answers a refusal kindly', async ({ page }) => {
    await openLogin(page);
    await (await openPopup(page)).getByRole('button', { name: 'Cancel' }).click();
    await expect(page.getByText(REFUSED)).toBeVisible();
  });
});
