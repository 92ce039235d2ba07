import type { Page } from '@playwright/test';
import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { logIn, becomeAdmin } from './support/login';
import { card, shopperOf } from './support/order-pages';
import { expect, test } from './support/test';
import { firstDriver } from './support/ways';

/** Orders through the API with the page's own cookies, as if its visitor had checked out. */
async function order(page: Page, stack, sku = 'MUG-EVERYDAY', choice = {}): Promise<string> {
  return (await shopperOf(page, stack, { [sku]: 1 })).pay(stack.control, choice);
}

async function statusOf(page: Page, path: string) {
  return (await page.request.get(path)).status();
}

test('a guest is thanked, then follows the parcel and a refund', async ({
  page,
  stack,
  merchant,
}) => {
  const number = await order(page, stack);
  await page.goto(`/orders/${number}`);
  await expect(page.getByRole('heading', { name: en('order.thanks'), exact: true })).toBeVisible();
  await expect(card(page, en('order.items'))).toContainText(`${en('bill.total')}$32.41`);
  await expect(card(page, en('order.address'))).toContainText('Tess Testbuyer');
  await expect(card(page, en('order.payment'))).toContainText(`${en('order.held')}$32.41`);

  await merchant.ship(number, { carrier: 'UPS', trackingNumber: '1Z999AA1' });
  await merchant.refund(number, '5.00');
  await page.reload();
  await expect(page.getByText(en('order.explanations.shipped'))).toBeVisible();
  await expect(card(page, en('order.parcels'))).toContainText('1Z999AA1');
  await expect(card(page, en('order.payment'))).toContainText(`${en('order.refunding')}$5.00`);

  await stack.control.advanceClock(60);
  await expect(card(page, en('order.timeline'))).toContainText(
    en('order.events.refunded', { amount: '$5.00' }),
  );
  await expectAccessible(page);
});

test('a pending payment confirms itself on the open page', async ({ page, stack }) => {
  await page.goto(`/orders/${await order(page, stack, 'MUG-EVERYDAY', { card: '0701' })}`);
  await expect(page.getByText(en('order.standings.pending'), { exact: true })).toBeVisible();
  await stack.control.advanceClock(60);
  await expect(page.getByText(en('order.explanations.confirmed'))).toBeVisible();
});

test('a download opens for its buyer, until it is refunded', async ({
  page,
  stack,
  merchant,
  newVisitor,
}) => {
  const number = await order(page, stack, 'GUIDE-POUR-OVER', { address: null });
  await page.goto(`/orders/${number}`);
  const { lines, total } = await (await page.request.get(`/api/orders/${number}`)).json();
  const path = `/api/orders/${number}/downloads/${lines[0].downloadId}`;

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: `${en('order.download')} Pour-Over Pocket Guide` }).click();
  expect((await download).suggestedFilename()).toMatch(/pour-over.*\.txt$/);
  expect(await statusOf(page, path)).toBe(200);
  expect(await statusOf(await newVisitor(), path)).toBe(404);

  await merchant.refund(number, total.amount);
  await stack.control.advanceClock(60);
  await merchant.reconcile();
  expect(await statusOf(page, path)).toBe(404);
});

test('the link in the mail opens the order anywhere, and adds it to an account', async ({
  page,
  stack,
  merchant,
  newVisitor,
}) => {
  const number = await order(page, stack);
  await merchant.reconcile();
  const phone = await newVisitor();
  expect(await statusOf(phone, `/orders/${number}`)).toBe(404);
  expect(await statusOf(phone, `/orders/${number}?key=a-guess`)).toBe(404);

  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto('/admin/outbox');
  await page.getByText(en('mail.confirmation.subject', { number })).click();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'See it as the buyer would' }).click();
  await phone.goto(
    await page.getByRole('link', { name: en('mail.viewOrder'), exact: true }).getAttribute('href'),
  );

  const onward = phone.waitForRequest(/\/login/);
  await phone.getByRole('link', { name: en('order.claim.logIn'), exact: true }).click();
  expect((await onward).headers().referer).not.toContain('key=');
  await (await firstDriver()).logIn(phone);
  await phone.getByRole('button', { name: en('order.claim.add'), exact: true }).click();
  await phone.getByRole('link', { name: en('order.allOrders'), exact: true }).click();
  await expect(card(phone, en('account.orders'))).toContainText(number);
});

test('the account pages through its orders, and lists each download once', async ({
  page,
  stack,
}) => {
  await logIn(page);
  await expect(page.getByText(en('account.noOrders'), { exact: true })).toBeVisible();
  const oldest = await order(page, stack, 'GUIDE-POUR-OVER', { address: null });
  await order(page, stack, 'GUIDE-POUR-OVER', { address: null });
  for (let more = 0; more < 9; more++) await order(page, stack);

  await page.reload();
  await expect(card(page, en('order.downloads')).getByRole('link')).toHaveCount(1);
  await expect(card(page, en('account.orders')).getByRole('listitem')).toHaveCount(10);
  await expectAccessible(page);
  await page.getByRole('link', { name: en('account.next'), exact: true }).click();
  await card(page, en('account.orders')).getByRole('link', { name: oldest }).click();
  await expect(page.getByText(en('order.explanations.delivered'))).toBeVisible();
  await expect(card(page, en('order.timeline'))).toContainText(en('order.events.unlocked'));
});

test('another account with the same e-mail address sees none of the orders', async ({
  page,
  stack,
}) => {
  await logIn(page, 'Tess Testbuyer');
  const number = await order(page, stack);
  await page.getByRole('button', { name: en('account.logOut'), exact: true }).click();
  await expect(page.getByText(en('login.loggedOut'))).toBeVisible();
  expect(await statusOf(page, `/orders/${number}`)).toBe(404);

  await logIn(page, 'Toby Testtwin');
  await expect(page.getByText('tess@example.com')).toBeVisible();
  await expect(page.getByText(en('account.noOrders'), { exact: true })).toBeVisible();
  expect(await statusOf(page, `/orders/${number}`)).toBe(404);
});
