import { expect, type Page } from '@playwright/test';

/** On the sandbox's consent page: picks a test buyer, or keeps the first, and allows the login. */
export async function allowLogin(amazon: Page, buyer?: string): Promise<void> {
  if (buyer) await amazon.getByRole('radio', { name: buyer }).check();
  await amazon.getByRole('button', { name: 'Allow' }).click();
}

/** Logs a test buyer in with the code grant, in any region, and ends on their account page. */
export async function logIn(page: Page, buyer?: string): Promise<void> {
  const { csrfToken } = await (await page.request.get('/api/auth/csrf')).json();
  const form = { csrfToken, callbackUrl: '/account', json: 'true' };
  const { url } = await (await page.request.post('/api/auth/signin/amazon', { form })).json();
  await page.goto(url);
  await allowLogin(page, buyer);
  await expect(page).toHaveURL('/account');
}

export async function logInAsAdmin(page: Page, password: string): Promise<void> {
  await page.goto('/admin/login');
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Log in' }).click();
  await expect(page.getByRole('navigation', { name: 'Back office' })).toBeVisible();
}
