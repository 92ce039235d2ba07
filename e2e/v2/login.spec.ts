import type { Page } from '@playwright/test';
import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expectLoggedIn, expectLoggedOut, expectLoginPage, logIn, logOut } from '../support/login';
import { card, shopperOf } from '../support/order-pages';
import { expect, test } from '../support/test';
import { switchFlow } from '../support/ways';
import { V2Checkout } from './checkout';
import { driver } from './driver';

async function startSignIn(page: Page) {
  await switchFlow(page, 'redirect');
  await page.goto('/login');
  await page.getByRole('button', { name: 'Sign in with Amazon' }).click();
  await page.waitForURL(/127\.0\.0\.1/);
}

test('Sign-in opens a session, and logging out ends it', async ({ page }) => {
  await startSignIn(page);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await expectLoggedIn(page);

  await page.getByRole('button', { name: en('account.logOut'), exact: true }).click();
  await expect(page.getByRole('button', { name: 'Sign in with Amazon' })).toBeVisible();
  await expectAccessible(page);
  await expectLoggedOut(page);
});

test('Sign-in answers a refusal kindly', async ({ page }) => {
  await startSignIn(page);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(en('login.problems.refused'))).toBeVisible();
});

test('Sign-in opens no session in a browser that did not start it', async ({ page }) => {
  await startSignIn(page);
  await page.context().clearCookies({ name: 'sign_in' });
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await expect(page.getByText(en('login.problems.failed'))).toBeVisible();
  await expectLoggedOut(page);
});

test('Amazon Sign-in finds the orders of the same Amazon account', async ({ page, stack }) => {
  await logIn(page);
  const number = await (await shopperOf(page, stack, { 'MUG-EVERYDAY': 1 })).pay(stack.control);
  await switchFlow(page, 'redirect');
  await page.getByRole('button', { name: en('account.logOut'), exact: true }).click();
  await driver.logIn(page);
  await expect(card(page, en('account.orders'))).toContainText(number);
});

test('a checkout that a customer left unfinished ends with their logout', async ({ page }) => {
  await logIn(page);
  await switchFlow(page, 'redirect');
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
