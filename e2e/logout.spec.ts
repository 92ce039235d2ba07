import type { Page } from '@playwright/test';
import type { Stack } from '@/scripts/stack/temporary';
import { en } from '@/test/words';
import { expectLoginPage, logIn, becomeAdmin, logInAsAdmin, logOut } from './support/login';
import { openCart, shopperOf } from './support/order-pages';
import { expect, test } from './support/test';
import { checkOut, firstDriver, firstWay } from './support/ways';

/** Subscribes as a customer, and goes on from the order's page to the subscription's. */
async function subscribeAndManage(page: Page, stack: Stack) {
  await logIn(page);
  const shopper = await shopperOf(page, stack, { 'SUB-250-MONTHLY': 1 });
  const number = await shopper.subscribe(stack.control);
  await page.goto(`/orders/${number}`);
  // Each page asks who is there. An answer from after a logout would make it reload by itself.
  const asked = page.waitForRequest(
    (request) =>
      request.url().endsWith('/api/visitor') && page.url().endsWith(`/subscriptions/${number}`),
  );
  await page.getByRole('link', { name: en('subscription.manage'), exact: true }).click();
  await (await asked).response();
  return number;
}

test('after a logout, Back leads to the login page, and from there to the order', async ({
  page,
  stack,
}) => {
  const number = await subscribeAndManage(page, stack);
  await logOut(page);

  for (const next of [undefined, `/subscriptions/${number}`, `/orders/${number}`]) {
    await page.goBack();
    await expectLoginPage(page, next);
  }
  await (await firstDriver()).logIn(page);
  await expect(page).toHaveURL(`/orders/${number}`);
});

test('another tab does not keep the account’s pages in its router’s cache', async ({
  page,
  stack,
  allowConsoleError,
}) => {
  // The page may still be asking how the first payment stands.
  allowConsoleError(/status of 404 .*\/api\/subscriptions\//);
  const number = await subscribeAndManage(page, stack);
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
  const number = await subscribeAndManage(page, stack);
  await merchant.reconcile();
  const phone = await newVisitor();
  await becomeAdmin(phone, stack.settings.adminPassword);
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
  const paths = [`/orders/${number}`, `/subscriptions/${number}`];
  if (firstWay.choicesPage === 'shop') paths.push(`/subscriptions/${number}/payment`);
  for (const path of paths) {
    await page.goto(path + search);
    await expect(page).toHaveURL(path);
  }
  await page.goto(`/subscriptions/${number}${search}&saved`);
  await expect(page.getByText(en('subscription.saved'))).toBeVisible();
  expect(page.url()).not.toContain('key=');
});

test('an order that a guest adds to an account leaves no key behind', async ({ page }) => {
  await openCart(page);
  const number = await checkOut(page, { asGuest: true });
  await page.getByRole('link', { name: en('order.claim.logIn'), exact: true }).click();
  await (await firstDriver()).logIn(page);
  await page.getByRole('button', { name: en('order.claim.add'), exact: true }).click();
  await expect(page.getByRole('link', { name: en('order.allOrders'), exact: true })).toBeVisible();

  const devTools = await page.context().newCDPSession(page);
  const { entries } = await devTools.send('Page.getNavigationHistory');
  const addresses = entries.map(({ url }) => decodeURIComponent(url)).join(' ');
  expect(addresses).toContain(`/orders/${number}`);
  expect(addresses).not.toContain('key=');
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
