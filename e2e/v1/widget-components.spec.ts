import { test, type BareApp } from '../support/bare-app-test';
import { expect } from '../support/test';

const scope = 'payments:widget';
const loggedIn = { ok: true, accessToken: expect.stringMatching(/^Atza\|/) };

const payButton = ({ page }: BareApp) => page.getByRole('button', { name: 'Pay with Amazon' });
const widget = ({ page }: BareApp, name: string) =>
  page.getByTitle(`Amazon ${name}`, { exact: true });
const silentToken = ({ page }: BareApp) =>
  page.evaluate((wanted) => window.bareApp.silentToken(wanted), scope);

async function answerPopup(app: BareApp, open: () => Promise<void>, answer = 'Allow') {
  const [popup] = await Promise.all([app.page.waitForEvent('popup'), open()]);
  await popup.getByRole('button', { name: answer }).click();
}

async function logIn(app: BareApp) {
  await app.show('AmazonButton', { type: 'PwA', scope }, { onLogin: null });
  await answerPopup(app, () => payButton(app).click());
  await app.expectCalls('onLogin').toEqual([loggedIn]);
}

test('a popup login gives a token that lasts until logout', async ({ app, page }) => {
  expect(await silentToken(app)).toBeNull();
  await logIn(app);
  await page.reload();
  expect(await silentToken(app)).toMatch(/^Atza\|/);

  await page.evaluate(() => window.bareApp.logOut());
  expect(await silentToken(app)).toBeNull();
});

test('a buyer who says no is reported', async ({ app }) => {
  await app.show('AmazonButton', { type: 'PwA', scope }, { onLogin: null });
  await answerPopup(app, () => payButton(app).click(), 'Cancel');
  await app.expectCalls('onLogin').toEqual([{ ok: false, error: 'access_denied' }]);
});

test('the redirect takes over from a blocked popup', async ({ app, page }) => {
  await page.evaluate(() => (window.open = () => null));
  await app.show('AmazonButton', { type: 'PwA', scope }, { onLogin: null });
  await payButton(app).click();
  await page.getByRole('button', { name: 'Allow' }).click();
  await page.waitForURL(/\/return#/);

  await app.show('ReturnPage');
  await app.expectCalls('redirectLogin').toEqual([{ ...loggedIn, next: '/cart' }]);
  await expect(page).toHaveURL(`${app.url}/return`);
  expect(await silentToken(app)).toMatch(/^Atza\|/);
});

test('a token in a link logs nobody in', async ({ app, page, control }) => {
  const { accessToken } = await control.createOrderReference();
  await page.goto(`${app.url}/return#access_token=${encodeURIComponent(accessToken)}&state=1`);
  await app.show('ReturnPage');

  await app
    .expectCalls('redirectLogin')
    .toEqual([{ ok: false, error: 'invalid_state', next: null }]);
  expect(await silentToken(app)).toBeNull();
});

test('Strict Mode and new callbacks leave one widget and one order', async ({ app }) => {
  await logIn(app);
  await app.show('Checkout');
  await app.expectCalls('card').toEqual(['first']);
  const drawn = await widget(app, 'address book').elementHandle();

  await app.show('Checkout', { label: 'second' });
  await widget(app, 'address book').contentFrame().getByRole('radio').nth(1).check();

  await app.expectCalls('address').toEqual(['first', 'second']);
  await app.expectCalls('card').toEqual(['first', 'second']);
  expect(await app.calls('onCreate')).toHaveLength(1);
  expect(await drawn!.evaluate((frame) => frame.isConnected)).toBe(true);
});

test('widgets fill their space, and keep their order when their look changes', async ({ app }) => {
  await logIn(app);
  await app.show('Checkout');
  await app.expectCalls('card').toHaveLength(1);
  expect(await widget(app, 'wallet').boundingBox()).toMatchObject({ height: 228 });

  await app.show('Checkout', { displayMode: 'Read' });
  await expect(widget(app, 'wallet (read-only)').contentFrame().getByText(/1111/)).toBeVisible();
  expect(await app.calls('onCreate')).toHaveLength(1);
  expect(await app.calls('onError')).toEqual([]);
});

test('a widget that does not collapse is given a height', async ({ app }) => {
  await logIn(app);
  const designMode = 'smartphoneNonCollapsible';
  for (const [design, height] of [
    [{ designMode }, '228px'],
    [{ designMode, size: { height: '300px' } }, '300px'],
  ]) {
    await app.show('Wallet', { design }, { onError: null });
    await expect(widget(app, 'wallet').contentFrame().getByRole('radio').first()).toBeVisible();
    await expect(widget(app, 'wallet')).toHaveCSS('height', height);
  }
  expect(await app.calls('onError')).toEqual([]);
});

test('widgets draw again after the buyer leaves and comes back', async ({ app, page }) => {
  await logIn(app);
  await app.show('Checkout');
  await app.expectCalls('card').toHaveLength(1);
  await app.show(null);
  await expect(page.locator('iframe')).toHaveCount(0);

  await app.show('Checkout');
  await app.expectCalls('card').toHaveLength(2);
  await expect(page.locator('script[src$="Widgets.js"]')).toHaveCount(1);
});

test('a button keeps its space while the script loads, and may go away', async ({ app, page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/Widgets.js', (route) => held.then(() => route.continue()));

  await app.show('Wallet', {}, { onError: null });
  await app.show('AmazonButton', { type: 'PwA', scope }, { onLogin: null });
  const before = await page.locator('main').boundingBox();
  release();

  await expect(payButton(app)).toBeVisible();
  expect(await page.locator('main').boundingBox()).toEqual(before);
  expect(await app.calls('onError')).toEqual([]);
});

test('a script that fails is reported and tried again', async ({
  app,
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/Widgets\.js/);
  await page.route('**/Widgets.js', (route) => route.abort(), { times: 1 });
  await app.show('Wallet', {}, { onError: null });
  await app.expectCalls('onError').toMatchObject([{ code: 'ScriptNotLoaded' }]);

  await app.show('Checkout');
  await app.expectCalls('onError').toMatchObject([{}, { code: 'BuyerSessionExpired' }]);
});

test('consent is a boolean, on one new billing agreement', async ({ app }) => {
  await logIn(app);
  await app.show('Checkout', { agreementType: 'BillingAgreement' });
  await app.expectCalls('onConsent').toEqual([false]);
  await widget(app, 'consent').contentFrame().getByRole('checkbox').check();

  await app.expectCalls('onConsent').toEqual([false, true]);
  expect(await app.calls('onCreate')).toEqual([expect.stringMatching(/^C01-/)]);
});

test('the 2013 button hands over an order reference, by keyboard too', async ({ app }) => {
  const props = { imageUrl: app.endpoints.buttonImage, label: 'Pay with Amazon' };
  await app.show('ClassicButton', props, { onSignIn: null });
  await answerPopup(app, () => payButton(app).press('Enter'));
  await app.expectCalls('onSignIn').toEqual([expect.stringMatching(/^S01-/)]);
});

test('going from Widgets.js to checkout.js reloads, and never in a loop', async ({ app, page }) => {
  const button = (name: string) => page.getByRole('button', { name });
  async function showWidgets() {
    await app.show('AmazonButton', { scope: 'profile' }, { onLogin: null });
    await expect(button('Login with Amazon')).toBeVisible();
  }
  const showCheckout = () =>
    app.show('CheckoutButton', { placement: 'Cart' }, { sign: null, onError: null });

  await showWidgets();
  await Promise.all([page.waitForEvent('load'), showCheckout()]);

  // A page that asks for both again would reload for ever.
  await showWidgets();
  await showCheckout();
  await app.expectCalls('onError').toEqual([expect.stringContaining('the same page')]);
  await expect(page.locator('script[src$="checkout.js"]')).toHaveCount(0);

  await page.reload();
  await showCheckout();
  await expect(button('Pay with Amazon Pay')).toBeVisible();
});
