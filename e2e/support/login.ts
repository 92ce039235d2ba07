import { expect, type Page } from '@playwright/test';
import { en } from '@/test/words';
import { driverOf } from './ways';

/** Logs a test buyer in as the visitor's flow does, and ends on their account page. */
export async function logIn(page: Page, buyer?: string): Promise<void> {
  await page.goto('/login');
  const { flow } = await (await page.request.get('/api/visitor')).json();
  await (await driverOf(flow)).logIn(page, buyer);
  await expect(page).toHaveURL('/account');
}

/** From any page of the shop. */
export async function logOut(page: Page): Promise<void> {
  await page.getByRole('link', { name: `${en('shop.header.account')}: ` }).click();
  await page.getByRole('button', { name: en('account.logOut'), exact: true }).click();
  await expect(page.getByText(en('login.loggedOut'))).toBeVisible();
}

export async function expectLoggedIn(page: Page, name = 'Tess Testbuyer') {
  await expect(page).toHaveURL('/account');
  await expect(page.getByRole('heading', { level: 1, name })).toBeVisible();
}

export async function expectLoggedOut(page: Page) {
  await page.goto('/account');
  await expect(page).toHaveURL(/\/login/);
}

export async function expectLoginPage(page: Page, next?: string) {
  await expect(page).toHaveURL(next ? `/login?${new URLSearchParams({ next })}` : '/login');
  await expect(
    page.getByRole('heading', { name: en('login.title'), level: 1, exact: true }),
  ).toBeVisible();
}

/** Sends the login form without drawing it, which leaves the page where it is. */
export async function becomeAdmin(page: Page, password: string): Promise<void> {
  const form = await (await page.request.get('/admin/login')).text();
  const hidden = [...form.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g)];
  const fields = hidden.map(([, name, value = '']) => [name, value.replaceAll('&quot;', '"')]);
  const multipart = { ...Object.fromEntries(fields), password };
  const reply = await page.request.post('/admin/login', { multipart, maxRedirects: 0 });
  expect(reply.headers().location).toBe('/admin');
}

export async function logInAsAdmin(page: Page, password: string): Promise<void> {
  await page.goto('/admin/login');
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Log in' }).click();
  await expect(page.getByRole('navigation', { name: 'Back office' })).toBeVisible();
}
