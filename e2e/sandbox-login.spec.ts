import { expectAccessible } from './support/accessibility';
import { widgetShopTest as test } from './support/widget-shop';
import { expect } from './support/test';

test.use({ region: 'uk' });

function signInSilently(page, scope = 'payments:widget') {
  return page.evaluate(async (scope) => {
    const { access_token, error } = await authorize({ scope, interactive: 'never' });
    return access_token ?? error;
  }, scope);
}

test('the ready hooks fire once, on the script of every region', async ({ shop }) => {
  for (const path of ['us/sandbox', 'uk/sandbox/lpa', 'de/sandbox/lpa', 'jp/lpa']) {
    await shop.open({ script: `/OffAmazonPayments/${path}/js/Widgets.js` });
    await shop.expectEvents('login ready', 'payments ready');
  }
});

test('a buyer signs in by popup, and stays signed in until logout', async ({ page, shop }) => {
  expect(await signInSilently(page)).toBe('invalid_grant');
  const token = await shop.signIn();
  const profile = await page.evaluate(
    () => new Promise((done) => amazon.Login.retrieveProfile(done)),
  );
  expect(profile).toMatchObject({ success: true, profile: { PrimaryEmail: 'sam@example.org' } });

  await shop.open();
  expect(await signInSilently(page)).toBe(token);
  expect(await signInSilently(page, 'payments:shipping_address')).toBe('invalid_grant');
  await page.evaluate(() => amazon.Login.logout());
  expect(await signInSilently(page)).toBe('invalid_grant');
});

test('a silent login finds the buyer only in the right region’s sandbox', async ({
  page,
  shop,
}) => {
  const token = await shop.signIn();
  await shop.open({ careless: '' });
  expect(await signInSilently(page)).toBe('invalid_grant');
  await page.evaluate(() => amazon.Login.setSandboxMode(true));
  expect(await signInSilently(page)).toBe('invalid_grant');
  await page.evaluate(() => amazon.Login.setRegion('EU'));
  expect(await signInSilently(page)).toBe(token);

  await shop.open({ careless: '' });
  await shop.draw('Wallet', { creates: true });
  expect(await signInSilently(page)).toBe(token);
});

test('the token of a code grant reaches the widgets by the cookie', async ({ page, shop }) => {
  const client = { client_id: shop.keys.clientId, redirect_uri: `${shop.url}/` };
  const query = new URLSearchParams({
    ...client,
    response_type: 'code',
    scope: 'profile payments:widget',
  });
  await page.goto(`/ap/oa?${query}`);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Allow' }).click();
  await page.waitForURL(/code=/);

  const code = new URL(page.url()).searchParams.get('code');
  const form = {
    ...client,
    code,
    grant_type: 'authorization_code',
    client_secret: shop.keys.clientSecret,
  };
  const { access_token } = await (await page.request.post('/auth/o2/token', { form })).json();
  const value = encodeURIComponent(access_token);
  await page.context().addCookies([{ name: 'amazon_Login_accessToken', value, url: shop.url }]);

  expect(await signInSilently(page)).toBe(access_token);
  await shop.draw('Wallet', { creates: true });
  await shop.expectEvents('card');

  await page.evaluate(() => amazon.Login.logout());
  await shop.draw('Wallet', { creates: true });
  await shop.expectEvents('BuyerSessionExpired');
});

test('a blocked popup fails, and the redirect takes over', async ({ page, shop }) => {
  const error = await page.evaluate(async () => {
    window.open = () => null;
    return (await authorize({ scope: 'profile' })).error;
  });
  expect(error).toBe('popup_blocked');

  await page.evaluate(
    () => void amazon.Login.authorize({ scope: 'profile', popup: false }, '/back'),
  );
  await page.getByRole('button', { name: 'Allow' }).click();
  await expect(page).toHaveURL(new RegExp(`^${shop.url}/back#access_token=Atza%7C`));
});

test('Cancel in the popup goes to the next address with access_denied', async ({ page, shop }) => {
  await page.evaluate(() => {
    const authorization = () => amazon.Login.authorize({ scope: 'profile', state: 's1' }, '/back');
    OffAmazonPayments.Button('button', sellerId, { type: 'PwA', authorization });
  });
  const popup = await shop.pressButton();
  await popup.getByRole('button', { name: 'Cancel' }).click();
  await expect(page).toHaveURL(/\/back\?error=access_denied&.*state=s1/);
});

test('a page with no server exchanges a code by PKCE', async ({ page, shop }) => {
  await page.evaluate(() => {
    const authorization = async () => {
      const { code } = await authorize({ scope: 'profile', pkce: true });
      amazon.Login.retrieveToken(code, ({ access_token }) => events.push(access_token.slice(0, 5)));
    };
    OffAmazonPayments.Button('button', sellerId, { type: 'PwA', authorization });
  });
  const popup = await shop.pressButton();
  await popup.getByRole('button', { name: 'Allow' }).click();
  await shop.expectEvents('login ready', 'payments ready', 'Atza|');
});

test('the label fits in every kind of button', async ({ page, shop }) => {
  const variations = ['LwA', 'Login', 'PwA', 'Pay', 'A', 'EditOrUpdate'].flatMap((type) =>
    ['small', 'medium', 'large', 'x-large'].flatMap((size) =>
      ['en-GB', 'de-DE', 'fr-FR', 'it-IT', 'es-ES', 'ja-JP'].map((language, index) => {
        return { type, size, language, color: ['Gold', 'LightGray', 'DarkGray'][index % 3] };
      }),
    ),
  );
  await page.evaluate((variations) => {
    for (const [index, variation] of variations.entries()) {
      const box = document.getElementById('button').appendChild(document.createElement('p'));
      box.id = `button-${index}`;
      OffAmazonPayments.Button(box.id, sellerId, { ...variation, authorization() {}, onError });
    }
  }, variations);

  await expect(page.getByRole('button')).toHaveCount(variations.length);
  await shop.expectEvents('login ready', 'payments ready');
  const overflowing = await page.getByRole('button').evaluateAll((buttons) => {
    const overflows = (it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight;
    return buttons.filter(overflows).map((button) => button.textContent);
  });
  expect(overflowing).toEqual([]);
  await expectAccessible(page);
});

test('a button with a mistake does not appear, and says why', async ({ page, shop }) => {
  await shop.expectEvents('login ready', 'payments ready');
  await page.evaluate(() => {
    const options = { authorization() {}, onError };
    OffAmazonPayments.Button('button', sellerId, { ...options, color: 'Pink' });
    OffAmazonPayments.Button('button', sellerId, { onError });
    OffAmazonPayments.Button('button', 'NOBODY', options);
  });
  await shop.expectEvents('InvalidParameterValue', 'MissingParameter', 'InvalidSellerId');
  await expect(page.getByRole('button')).toHaveCount(0);
});
