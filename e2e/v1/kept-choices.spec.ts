import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/test';
import { watchReferences, WidgetsCheckout } from './checkout';

const code = (page) => page.getByLabel(en('promotions.code'), { exact: true });
const express = (page) => page.getByRole('radio', { name: /^Express/ });
const newYork = (checkout) =>
  checkout.widget('address book').getByRole('radio', { name: 'New York' });

async function chooseEverything(page, signIn = {}) {
  const checkout = new WidgetsCheckout(page);
  await checkout.start(signIn);
  await checkout.chooseAddress('New York');
  await checkout.chooseCard('4444');
  await express(page).check();
  await code(page).fill('WELC');
  await expect(checkout.total).toHaveText('$41.08');
  return checkout;
}

test('a reload and a visit to the cart keep every choice, and the next order starts afresh', async ({
  page,
}) => {
  const references = watchReferences(page);
  const checkout = await chooseEverything(page);
  async function expectKept() {
    await expect(newYork(checkout)).toBeChecked();
    await expect(checkout.widget('wallet').getByRole('radio', { name: '4444' })).toBeChecked();
    await expect(code(page)).toHaveValue('WELC');
    await expect(checkout.total).toHaveText('$41.08');
  }

  await page.reload();
  await expectKept();
  await page.goto('/cart');
  await page.getByRole('link', { name: en('checkout.checkOut'), exact: true }).click();
  await expectKept();
  await checkout.reviewAndPlace();
  await checkout.thanks();
  expect(references).toHaveLength(1);

  await checkout.addToCart();
  await page.goto('/checkout');
  await expect(checkout.total).toHaveText('$32.41');
  await expect(page.getByText(en('checkout.lapsed'))).toHaveCount(0);
});

test('a logout drops them', async ({ page }) => {
  const checkout = await chooseEverything(page);
  await page.goto('/account');
  await page.getByRole('button', { name: en('account.logOut'), exact: true }).click();
  // The button is drawn once Amazon's side has ended too.
  await expect(page.getByRole('button', { name: 'Login with Amazon' })).toBeVisible();
  await page.goto('/cart');
  await checkout.signIn();
  await expect(checkout.total).toHaveText('$32.41');
  await expect(code(page)).toHaveValue('');
});

test('a guest whose reference Amazon has let go is told, and keeps the rest', async ({
  page,
  control,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 4/);
  const checkout = await chooseEverything(page, { asGuest: true });
  await page.goto('/cart');
  await control.advanceClock(3 * 3600 + 1);
  await checkout.signIn({ asGuest: true });
  await expect(page.getByText(en('checkout.lapsed'))).toBeVisible();
  await expect(express(page)).toBeChecked();
  await expect(newYork(checkout)).not.toBeChecked();
  await checkout.reviewAndPlace();
  await checkout.thanks();
});

test('a long list shows whole rows, and leads to the cards below', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  const wallet = checkout.widget('wallet');
  const cutRows = () =>
    wallet.locator('.list').evaluate((list) => {
      const edges = [list.getBoundingClientRect().top, list.getBoundingClientRect().bottom];
      const rows = [...list.querySelectorAll('.choice')].map((row) => row.getBoundingClientRect());
      return rows.filter(({ top, bottom }) => edges.some((y) => top < y - 1 && bottom > y + 1));
    });

  expect(await cutRows()).toEqual([]);
  await expectAccessible(page);
  await wallet.getByRole('button', { name: /\d more below/ }).click();
  await expect(wallet.getByRole('button', { name: /\d more above/ })).toBeVisible();
  expect(await cutRows()).toEqual([]);
});
