import { expectAccessible } from './support/accessibility';
import { logInAsAdmin } from './support/login';
import { expect, test } from './support/test';

const MAIL = '/api/admin/mails/999999';

test('the merchant logs in after a wrong password, and logs out', async ({ page, stack }) => {
  await page.goto('/admin/outbox');
  await expect(page).toHaveURL('/admin/login');
  await page.getByLabel('Password').fill('not the password');
  await page.getByRole('button', { name: 'Log in' }).click();
  await expect(page.getByText('That is not the password.')).toBeVisible();
  await expectAccessible(page);

  await logInAsAdmin(page, stack.settings.adminPassword);
  await page.getByRole('link', { name: 'Outbox' }).click();
  await expect(page.getByRole('heading', { name: 'Outbox' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Log out', exact: true }).click();
  await expect(page).toHaveURL('/admin/login');
  await page.goto('/admin/outbox');
  await expect(page).toHaveURL('/admin/login');
});

test('logging out everywhere ends another browser’s session', async ({
  page,
  newVisitor,
  stack,
}) => {
  const laptop = await newVisitor();
  await logInAsAdmin(laptop, stack.settings.adminPassword);
  await logInAsAdmin(page, stack.settings.adminPassword);

  await page.getByRole('button', { name: 'Log out everywhere' }).click();
  await expect(page).toHaveURL('/admin/login');
  await laptop.reload();
  await expect(laptop).toHaveURL('/admin/login');
});

test('the admin API takes the session, but not from another site', async ({ page, stack }) => {
  await logInAsAdmin(page, stack.settings.adminPassword);
  expect((await page.request.get(MAIL)).status()).toBe(404);
  const headers = { 'sec-fetch-site': 'cross-site' };
  expect((await page.request.post('/api/admin/reconcile', { headers })).status()).toBe(403);
});
