import { readdirSync, readFileSync } from 'node:fs';
import { expectAccessible } from './support/accessibility';
import { logIn, logInAsAdmin } from './support/login';
import { expect, test } from './support/test';

const MAIL = '/api/admin/mails/999999';

function adminFiles(name: RegExp) {
  const files = readdirSync('app/admin', { recursive: true, encoding: 'utf8' });
  return files.filter((file) => name.test(file) && !file.startsWith('login'));
}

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

test('a buyer’s session opens no page of the back office', async ({ page }) => {
  await logIn(page);
  for (const file of adminFiles(/page\.tsx$/)) {
    await page.goto(`/admin/${file.replace(/\[.+?\]/g, '1').replace(/\(.+?\)\/|page\.tsx$/g, '')}`);
    await expect(page, file).toHaveURL('/admin/login');
  }
  expect((await page.request.get(MAIL)).status()).toBe(401);
});

test('every server action of the back office starts with the guard', () => {
  const sources = adminFiles(/\.tsx?$/).map((file) => readFileSync(`app/admin/${file}`, 'utf8'));
  for (const source of sources.filter((text) => text.startsWith("'use server'"))) {
    for (const action of source.split('export async function ').slice(1)) {
      expect(action).toMatch(/\{\n {2}await requireAdmin\(\);/);
    }
  }
});

test('the admin API takes the session, but not from another site', async ({ page, stack }) => {
  await logInAsAdmin(page, stack.settings.adminPassword);
  expect((await page.request.get(MAIL)).status()).toBe(404);
  const headers = { 'sec-fetch-site': 'cross-site' };
  expect((await page.request.post('/api/admin/reconcile', { headers })).status()).toBe(403);
});
