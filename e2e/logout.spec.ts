import type { Page } from '@playwright/test';
import { en } from '@/test/words';
import { WidgetsCheckout } from './v1/checkout';
import { V2Checkout } from './v2/checkout';
import { allowLogin, logIn, logInAsAdmin } from './support/login';
import { subscribe } from './v1/subscribe';
import { expect, test } from './support/test';

async function logOut(page: Page) {
  await page.getByRole('link', { name: `${en('shop.header.account')}: ` }).click();
  await page.getByRole('button', { name: en('account.logOut'), exact: true }).click();
  await expect(page.getByText(en('login.loggedOut'))).toBeVisible();
}

async function expectLoginPage(page: Page, next?: string) {
  await expect(page).toHaveURL(next ? `/login?${new URLSearchParams({ next })}` : '/login');
  await expect(
    page.getByRole('heading', { name: en('login.title'), level: 1, exact: true }),
  ).toBeVisible();
}

/** Subscribes as a customer, and goes on from the order's page to the subscription's. */
async function subscribeAndManage(page: Page) {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('SUB-250-MONTHLY');
  await page.goto('/cart');
  await checkout.signIn();
  const number = await subscribe(page, checkout);
  await expect(page).toHaveURL(`/orders/${number}`);
  await page.getByRole('link', { name: en('subscription.manage'), exact: true }).click();
  await expect(page).toHaveURL(`/subscriptions/${number}`);
  return number;
}

test('after a logout, Back leads to the login page, and from there to the order', async ({
  page,
}) => {
  const number = await subscribeAndManage(page);
  await logOut(page);

  for (const next of [undefined, `/subscriptions/${number}`, `/orders/${number}`]) {
    await page.goBack();
    await expectLoginPage(page, next);
  }
  await page.getByRole('button', { name: en('login.withoutPopup'), exact: true }).click();
  await allowLogin(page);
  await expect(page).toHaveURL(`/orders/${number}`);
});

test('another tab does not keep the account’s pages in its router’s cache', async ({
  page,
  allowConsoleError,
}) => {
  // The page may still be asking how the first payment stands.
  allowConsoleError(/status of 404 .*\/api\/subscriptions\//);
  const number = await subscribeAndManage(page);
  await page.request.post('/api/auth/logout');
  // Not `goBack`, which takes the page's reload for a failure.
  await page.evaluate(() => history.back());
  await expectLoginPage(page, `/orders/${number}`);
});

test('a mail’s key opens its page anywhere, and leaves the owner’s address bar', async ({
  page,
  merchant,
  stack,
  newVisitor,
}) => {
  const number = await subscribeAndManage(page);
  await merchant.reconcile();
  const phone = await newVisitor();
  await logInAsAdmin(phone, stack.settings.adminPassword);
  await phone.goto('/admin/outbox');
  await phone.getByText(en('mail.confirmation.subject', { number })).click();
  await phone.getByRole('link', { name: 'See it as the buyer would' }).click();
  await phone.goto(
    await phone.getByRole('link', { name: en('mail.viewOrder'), exact: true }).getAttribute('href'),
  );
  await phone.getByRole('link', { name: en('subscription.manage'), exact: true }).click();
  await expect(
    phone.getByRole('button', { name: en('subscription.actions.cancel.label'), exact: true }),
  ).toBeVisible();

  const { search } = new URL(phone.url());
  for (const path of [
    `/orders/${number}`,
    `/subscriptions/${number}`,
    `/subscriptions/${number}/payment`,
  ]) {
    await page.goto(path + search);
    await expect(page).toHaveURL(path);
  }
  await page.goto(`/subscriptions/${number}${search}&saved`);
  await expect(page.getByText(en('subscription.saved'))).toBeVisible();
  expect(page.url()).not.toContain('key=');
});

test('an order that a guest adds to an account leaves no key behind', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start({ asGuest: true });
  await checkout.reviewAndPlace();
  const number = await checkout.thanks();
  await page.getByRole('link', { name: en('order.claim.logIn'), exact: true }).click();
  await page.getByRole('button', { name: en('login.withoutPopup'), exact: true }).click();
  await allowLogin(page);
  await page.getByRole('button', { name: en('order.claim.add'), exact: true }).click();
  await expect(page.getByRole('link', { name: en('order.allOrders'), exact: true })).toBeVisible();

  const devTools = await page.context().newCDPSession(page);
  const { entries } = await devTools.send('Page.getNavigationHistory');
  const addresses = entries.map(({ url }) => decodeURIComponent(url)).join(' ');
  expect(addresses).toContain(`/orders/${number}`);
  expect(addresses).not.toContain('key=');
});

test('a guest’s subscription that the account has shown is closed to the cart too', async ({
  page,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('SUB-250-MONTHLY');
  await page.goto('/cart');
  await checkout.signIn({ asGuest: true });
  const number = await subscribe(page, checkout);
  const status = async () => (await page.request.get(`/api/subscriptions/${number}`)).status();
  expect(await status()).toBe(200);

  await logIn(page);
  await logOut(page);
  expect(await status()).toBe(404);
});

test('a checkout that a customer left unfinished ends with their logout', async ({
  page,
  stack,
}) => {
  await logIn(page);
  await page
    .context()
    .addCookies([{ name: 'flow', value: 'redirect', url: stack.settings.appUrl }]);
  const checkout = new V2Checkout(page);
  await checkout.review();
  await expect(checkout.main).toContainText('Seattle');
  await logOut(page);

  await page.goBack();
  await expectLoginPage(page);
  await page.goBack();
  await expect(page).toHaveURL('/cart');
  await expect(checkout.main).toContainText('Everyday');
});

test('after the merchant’s logout, Back leads to their login page', async ({ page, stack }) => {
  await logInAsAdmin(page, stack.settings.adminPassword);
  await page.getByRole('link', { name: 'Outbox' }).click();
  await expect(page).toHaveURL('/admin/outbox');
  await page.getByRole('button', { name: 'Log out', exact: true }).click();
  await expect(page).toHaveURL('/admin/login');

  await page.goBack();
  await expect(page).toHaveURL('/admin/login');
  await expect(page.getByLabel('Password')).toBeVisible();
});
