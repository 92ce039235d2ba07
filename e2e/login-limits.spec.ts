import { expect, test } from './support/test';

// These would lock other tests out.
test.use({ group: 'login-limits' });

test('the eleventh password is refused, whatever address it claims', async ({ page, stack }) => {
  async function attempt(password: string, claimed: number) {
    await page.setExtraHTTPHeaders({ 'x-forwarded-for': `203.0.113.${claimed}` });
    await page.goto('/admin/login');
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: 'Log in' }).click();
  }

  for (let guess = 1; guess <= 10; guess++) {
    await attempt('a guess', guess);
    await expect(page.getByText('That is not the password.')).toBeVisible();
  }
  await attempt(stack.settings.adminPassword, 11);
  await expect(page.getByText('Too many attempts.')).toBeVisible();
});

test('wrong API tokens are limited, and the right one still works', async ({ merchant }) => {
  const path = '/api/admin/mails/999999';
  const guess = () => merchant.send('GET', path, undefined, { authorization: 'Bearer a-guess' });
  const replies = await Promise.all(Array.from({ length: 60 }, guess));

  expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([401, 429]));
  expect((await merchant.send('GET', path)).status).toBe(404);
});

test('a flood of buyer logins is turned away with the reason', async ({ shopper }) => {
  const attempt = () => shopper.send('GET', '/api/auth/sign-in/unknown');
  const replies = await Promise.all(Array.from({ length: 160 }, attempt));
  const errors = replies.map(({ headers }) => headers.location.split('error=')[1]);
  expect(new Set(errors)).toEqual(new Set(['failed', 'too-many']));
});
