import type { Locator, Page } from '@playwright/test';
import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { logIn } from '../support/login';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';
import { allowLogin } from './login';

test('a buyer logs in and pays, and the money is captured when the order ships', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await expect(checkout.total).toHaveText('$32.41');
  await expectAccessible(page);

  const quote = page.waitForRequest('**/api/checkout/widgets/quote');
  await page.getByRole('radio', { name: 'Express' }).check();
  await expect(checkout.total).toHaveText('$41.41');
  // By naming the last quote, it spares a read from Amazon.
  expect((await quote).postDataJSON()).toHaveProperty('quoteId');
  await checkout.reviewButton.click();
  const chosen = (name: 'address book' | 'wallet') => checkout.widget(name, { readOnly: true });
  await expect(chosen('address book').getByText('100 Example Street')).toBeVisible();
  await expect(chosen('wallet').getByText('ending in 1111')).toBeVisible();
  await expectAccessible(page);

  await checkout.placeButton.click();
  const number = await checkout.thanks();
  expect(await merchant.order(number)).toMatchObject({
    authorized: { amount: '41.41' },
    captured: { amount: '0.00' },
  });
  expect(await merchant.ship(number)).toMatchObject({ captured: { amount: '41.41' } });

  await page.goto('/account');
  await expect(page.getByRole('link', { name: en('order.title', { number }) })).toBeVisible();
});

test('a buyer who is logged in is not asked to sign in again', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await logIn(page);
  await checkout.addToCart();
  await page.goto('/cart');
  await expect(
    page.getByRole('link', { name: en('checkout.checkOut'), exact: true }),
  ).toBeVisible();
  await expect(page.locator('script[src*="Widgets.js"]')).toHaveCount(0);

  await page.getByRole('link', { name: en('checkout.checkOut'), exact: true }).click();
  await checkout.reviewAndPlace();
  await checkout.thanks();
});

test('a guest shares no street until the order is confirmed, and gets no account', async ({
  page,
}) => {
  const checkout = new WidgetsCheckout(page);
  const quote = page.waitForResponse('**/api/checkout/widgets/quote');
  await checkout.start({ asGuest: true });
  const { shippingAddress } = await (await quote).json();
  expect(shippingAddress).toMatchObject({ city: 'Seattle', addressLine1: null });

  await checkout.reviewAndPlace();
  await checkout.thanks();
  await expect(page.getByText('100 Example Street').first()).toBeVisible();
  await expect(
    page.getByRole('link', { name: en('order.claim.logIn'), exact: true }),
  ).toBeVisible();
});

test('digital goods need the Wallet alone, and their download opens once paid', async ({
  page,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start({ sku: 'GUIDE-POUR-OVER' });
  await expect(page.getByTitle('Amazon address book')).toHaveCount(0);
  await checkout.reviewAndPlace();
  await checkout.thanks();

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: `${en('order.download')} Pour-Over Pocket Guide` }).click();
  expect(await (await download).failure()).toBeNull();
});

for (const asGuest of [false, true]) {
  test(`with popups blocked, a ${asGuest ? 'guest' : 'new customer'} signs in on Amazon's page`, async ({
    page,
  }) => {
    const checkout = new WidgetsCheckout(page);
    await page.addInitScript(() => (window.open = () => null));
    await checkout.addToCart();
    await page.goto('/cart');
    await expect(checkout.amazonButton).toBeVisible();
    await page.getByLabel(en('checkout.signIn.asGuest')).setChecked(asGuest);
    await checkout.amazonButton.click();
    await allowLogin(page);

    await checkout.reviewAndPlace();
    await checkout.thanks();
    await expect(page.getByRole('link', { name: en('order.allOrders'), exact: true })).toHaveCount(
      asGuest ? 0 : 1,
    );
  });
}

test('on a phone the widgets are collapsed until the buyer wants to change them', async ({
  page,
}) => {
  const checkout = new WidgetsCheckout(page);
  await page.setViewportSize({ width: 375, height: 700 });
  await checkout.start();
  await expect(checkout.widget('address book').getByRole('radio')).toHaveCount(0);
  await expectAccessible(page);

  await checkout.widget('address book').getByRole('button', { name: 'Change' }).click();
  await checkout.widget('address book').getByRole('radio', { name: 'New York' }).click();
  await expect(checkout.total).toHaveText('$32.08');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await checkout.reviewAndPlace();
  await checkout.thanks();
});

test('after an address change the order waits for the card and the new total', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  const wallet = await hold(page, '**/_widgets/draw');
  const quote = await hold(page, '**/api/checkout/widgets/quote');

  await checkout.widget('address book').getByRole('radio', { name: 'New York' }).check();
  await expect(checkout.reviewButton).toHaveAccessibleDescription(en('checkout.waitingFor.card'));
  await expect(checkout.reviewButton).toBeDisabled();
  wallet.release();
  await expect(checkout.reviewButton).toHaveAccessibleDescription(en('checkout.waitingFor.quote'));
  await expect(checkout.reviewButton).toBeDisabled();
  quote.release();

  await checkout.reviewAndPlace();
  expect(await merchant.order(await checkout.thanks())).toMatchObject({
    total: { amount: '32.08' },
    shippingAddress: { city: 'New York' },
  });
});

test('a slow quote does not replace a newer one', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  const slow = await hold(page, '**/api/checkout/widgets/quote', { times: 1 });
  const asked = page.waitForRequest('**/api/checkout/widgets/quote');
  await page.getByRole('radio', { name: 'Express' }).check();
  const stale = await asked;
  await page.getByRole('radio', { name: 'Standard' }).check();
  await expect(checkout.reviewButton).toBeEnabled();

  slow.release();
  await (await stale.response())!.finished();
  await checkout.reviewButton.click();
  await expect(checkout.placeButton).toBeEnabled();
  await expect(checkout.total).toHaveText('$32.41');
});

test('an address that cannot be priced is explained, and the buyer can go on', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  const checkout = new WidgetsCheckout(page);
  await checkout.start();

  await checkout.chooseAddress('Penguin Parade');
  await expect(checkout.alert).toContainText(
    en('checkoutProblems.undeliverable-country', { countries: 'United States' }),
  );
  await expect(checkout.reviewButton).toBeDisabled();

  await checkout.chooseAddress('Puzzle Place');
  await expect(checkout.alert).toContainText(en('checkoutProblems.region-needed'));
  await expect(checkout.reviewButton).toBeDisabled();
  await expectAccessible(page);
  await page.getByLabel(en('checkout.summary.region'), { exact: true }).selectOption('California');
  await expect(checkout.total).toHaveText('$31.69');

  await checkout.reviewAndPlace();
  await checkout.thanks();
});

test('a total that has changed is shown, and charged only once it is agreed to', async ({
  page,
  merchant,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 409/);
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await checkout.reviewButton.click();
  await checkout.addToCart();

  await checkout.placeButton.click();
  await expect(page.locator(':focus')).toContainText(en('checkout.summary.changed'));
  await expect(checkout.total).toHaveText('$58.87');
  await expectAccessible(page);

  await checkout.placeButton.click();
  expect((await merchant.order(await checkout.thanks())).authorized.amount).toBe('58.87');
});

test('a cart that is changed in its drawer gets the widgets and the total that suit it', async ({
  page,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('GUIDE-POUR-OVER');
  await checkout.start();
  await page
    .getByRole('banner')
    .getByRole('link', { name: `${en('cart.open')} (2)`, exact: true })
    .click();
  const mug = page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'Everyday Mug' });
  await mug.getByRole('button', { name: `${en('cart.remove')}: ` }).click();
  await page.keyboard.press('Escape');

  await expect(page.getByTitle('Amazon address book')).toHaveCount(0);
  // The login was for a parcel, and did not ask for the billing address.
  await page.getByLabel(en('checkout.summary.region'), { exact: true }).selectOption('Washington');
  await expect(checkout.total).toHaveText('$6.62');
  await checkout.reviewAndPlace();
  await checkout.thanks();
});

test('a double click on "Review order" places nothing', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await checkout.reviewButton.click();
  await checkout.placeButton.dispatchEvent('click', { detail: 2 });
  await expect(checkout.placeButton).toHaveAccessibleDescription(en('checkout.terms'));
});

test('Back, Forward, a reload and a visit to the cart all leave a way on', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await checkout.chooseAddress('New York');
  await checkout.reviewButton.click();
  await expect(page).toHaveURL('/checkout#review');

  await page.goBack();
  await expect(
    checkout.widget('address book').getByRole('radio', { name: 'New York' }),
  ).toBeChecked();
  await page.goForward();
  await expect(checkout.placeButton).toBeEnabled();
  await page.reload();
  await expect(checkout.reviewButton).toBeEnabled();

  // These are client-side navigations, and Widgets.js calls its ready hooks only once.
  await page.getByRole('link', { name: en('checkout.backToCart'), exact: true }).click();
  await expect(page).toHaveURL('/cart');
  await page.getByRole('link', { name: en('checkout.checkOut'), exact: true }).click();
  await checkout.reviewAndPlace();
  await checkout.thanks();

  await page.goBack();
  await expect(page).toHaveURL('/cart');
  await expect(page.getByRole('main').getByText(en('cart.empty'), { exact: true })).toBeVisible();
});

test('the whole checkout can be done by keyboard, and the focus follows each step', async ({
  page,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart();
  await page.goto('/cart');
  await tabTo(page, checkout.amazonButton);
  const opened = page.waitForEvent('popup');
  await page.keyboard.press('Enter');
  const popup = await opened;
  await tabTo(popup, popup.getByRole('button', { name: 'Allow' }));
  await Promise.all([popup.waitForEvent('close'), popup.keyboard.down('Enter')]);

  await expect(checkout.reviewButton).toBeEnabled();
  await tabTo(page, checkout.widget('address book').getByRole('radio', { checked: true }));
  await page.keyboard.press('ArrowDown');
  await expect(
    page.getByRole('status').getByText(en('checkout.summary.total', { total: '$32.08' })),
  ).toBeAttached();

  await expect(checkout.reviewButton).toBeEnabled();
  await tabTo(page, checkout.reviewButton);
  await page.keyboard.press('Enter');
  await expect(page.locator(':focus')).toContainText(en('checkout.steps.review'));
  await tabTo(page, checkout.placeButton);
  await page.keyboard.press('Enter');
  await checkout.thanks();
});

for (const [goods, sku] of [
  ['a mug', 'MUG-EVERYDAY'],
  ['a download', 'GUIDE-POUR-OVER'],
]) {
  test(`a buyer orders ${goods} through the 2013 button`, async ({ page }) => {
    const checkout = new WidgetsCheckout(page);
    await checkout.addToCart(sku);
    await page.goto('/cart');
    await page.getByRole('link', { name: en('checkout.signIn.tryClassic'), exact: true }).click();
    const button = page.locator('main button:has(img)');
    await expect(button).toBeVisible();
    await expectAccessible(page);

    const popup = page.waitForEvent('popup');
    await button.click();
    await allowLogin(await popup);
    if (goods === 'a download')
      await page.getByLabel(en('checkout.summary.region'), { exact: true }).selectOption('Oregon');
    await checkout.reviewAndPlace();
    await checkout.thanks();
  });
}

/** Keeps matching requests waiting until they are released. */
async function hold(page: Page, url: string, options?: { times: number }) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()), options);
  return { release };
}

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab never reaches ${target}`);
}
