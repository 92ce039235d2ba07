import { expectAccessible } from './support/accessibility';
import { widgetShopTest as test } from './support/widget-shop';
import { expect } from './support/test';

test.use({ region: 'uk' });

const read = (control, id) => control.call('GET', `/_control/permissions/${id}`);

async function chooseCard(shop, tail, options = { creates: true }) {
  const wallet = await shop.draw('Wallet', options);
  await shop.expectEvents('card');
  await wallet.getByRole('radio', { name: tail }).check();
  await shop.expectEvents('card');
  return shop.contractId();
}

for (const [where, query] of Object.entries({
  'on its own site': {},
  'behind a path prefix': { proxied: '' },
})) {
  test(`a buyer picks an address and a card, with the sandbox ${where}`, async ({
    page,
    shop,
    control,
  }) => {
    await shop.open(query);
    await shop.signIn(/Tess Testbuyer/);
    const addressBook = await shop.draw('AddressBook', { creates: true });
    await shop.expectEvents('address');
    const id = await chooseCard(shop, '4444', {});

    await addressBook.getByRole('radio', { name: 'New York' }).check();
    await shop.expectEvents('address', 'card');
    expect(await read(control, id)).toMatchObject({ address: { city: 'New York' }, card: '4444' });
    await expectAccessible(page);

    const review = await shop.draw('AddressBook', { displayMode: 'read' });
    await expect(review.getByText('200 Sample Avenue, Apt 4B')).toBeVisible();
    await expect(review.getByRole('radio')).toHaveCount(0);
  });
}

test('a Wallet alone makes an order with no address, in its currency', async ({
  shop,
  control,
}) => {
  await shop.signIn();
  const id = await chooseCard(shop, '4444', { creates: true, presentmentCurrency: 'CHF' });
  expect(await read(control, id)).toMatchObject({ needsAddress: false, currency: 'CHF' });
});

test('on a phone a widget fills the screen until the buyer has chosen', async ({ page, shop }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await shop.signIn();
  const design = { designMode: 'smartphoneCollapsible', padding: '8' };
  const wallet = await shop.draw('Wallet', { creates: true, design });
  const frame = page.getByTitle('Amazon wallet');
  await expect(frame).toHaveCSS('height', '135px');

  await wallet.getByRole('button', { name: 'Change' }).click();
  await expect(frame).toHaveCSS('height', '667px');
  await expectAccessible(page);
  await wallet.getByRole('radio', { name: '4444' }).check();
  await expect(frame).toHaveCSS('height', '135px');

  await wallet.getByRole('button', { name: 'Change' }).press('Enter');
  await page.keyboard.press('ArrowDown');
  await wallet.getByRole('button', { name: 'Done' }).press('Enter');
  await expect(wallet.getByText('ending in 0005').filter({ visible: true })).toHaveCount(1);
  await shop.expectEvents('card', 'card', 'card');
});

test('after a decline the buyer can change the card, and only the card', async ({
  shop,
  control,
}) => {
  await shop.signIn();
  const id = await chooseCard(shop, '3434');
  await shop.confirm(id);
  await shop.draw('Wallet');
  await shop.expectEvents('PaymentMethodNotModifiable');
  await shop.charge(id);

  await shop.draw('AddressBook', { amazonOrderReferenceId: id });
  await shop.expectEvents('AddressNotModifiable');
  const wallet = await shop.draw('Wallet', { amazonOrderReferenceId: id });
  await expect(wallet.getByText('The card ending in 3434 was declined.')).toBeVisible();
  await wallet.getByRole('radio', { name: '1111' }).check();
  await shop.expectEvents('card');

  await shop.mws('confirmOrderReference', { AmazonOrderReferenceId: id });
  expect((await read(control, id)).status.state).toBe('Open');
});

test('each mistake has its error code, and words for the buyer', async ({ shop, control }) => {
  await shop.signIn();
  const strangers = (await control.createOrderReference()).id;
  const mistakes = [
    ['InvalidSellerId', { creates: true, sellerId: 'NOBODY' }],
    ['InvalidOrderReferenceId', { amazonOrderReferenceId: 'S02-0000000-0000000' }],
    ['InvalidBillingAgreementId', { amazonBillingAgreementId: 'C02-0000000-0000000' }],
    ['BuyerNotAssociated', { amazonOrderReferenceId: strangers }],
    ['InvalidParameterValue', { creates: true, displayMode: 'Hidden' }],
    ['InvalidParameterValue', { creates: true, presentmentCurrency: 'XXX' }],
    [
      'InvalidParameterValue',
      { creates: true, design: { size: { width: '100%', height: '260px' } } },
    ],
    ['MissingParameter', { creates: true, design: { designMode: 'smartphoneNonCollapsible' } }],
    ['MissingParameter', { creates: true, design: null }],
    ['MissingParameter', {}],
  ];
  for (const [code, options] of mistakes) {
    const wallet = await shop.draw('Wallet', options);
    await shop.expectEvents(code);
    await expect(wallet.getByRole('alert')).toContainText(code);
  }

  await control.call('POST', '/_control/widget-error', { code: 'InvalidAccountStatus' });
  await shop.draw('Wallet', { creates: true });
  await shop.expectEvents('InvalidAccountStatus');

  await shop.open({ script: '/OffAmazonPayments/uk/lpa/js/Widgets.js' });
  await shop.draw('Wallet', { creates: true });
  await shop.expectEvents('ReleaseEnvironmentMismatch');
});

test('a size is brought into its range', async ({ page, shop }) => {
  await shop.signIn();
  const design = { size: { width: '200px', height: '500px' } };
  const agreement = { creates: true, agreementType: 'BillingAgreement', design };
  const amazonBillingAgreementId = await chooseCard(shop, '4444', agreement);
  await shop.draw('Consent', { amazonBillingAgreementId, design });

  const sizeOf = (name) => page.getByTitle(`Amazon ${name}`).boundingBox();
  expect(await sizeOf('wallet')).toMatchObject({ width: 280, height: 400 });
  expect(await sizeOf('consent')).toMatchObject({ width: 260, height: 150 });
});

test('the session ends after an hour, and the order after three', async ({ shop, control }) => {
  await shop.signIn();
  const wallet = await shop.draw('Wallet', { creates: true });
  await shop.expectEvents('card');
  await control.advanceClock(3 * 60 * 60);
  await wallet.getByRole('radio', { name: '4444' }).click();
  await shop.expectEvents('BuyerSessionExpired');

  await shop.signIn();
  await shop.draw('Wallet');
  await shop.expectEvents('StaleOrderReference');
});

for (const [card, answer, landing] of [
  ['4444', null, '/paid?AuthenticationStatus=Success'],
  ['8320', 'Pass', '/paid?AuthenticationStatus=Success'],
  ['8320', 'Fail', '/unpaid?AuthenticationStatus=Failure'],
  ['4440', 'Abandon', '/unpaid?AuthenticationStatus=Abandoned'],
]) {
  test(`the confirmation flow of card ${card} can end at ${landing}`, async ({ page, shop }) => {
    await shop.signIn();
    const id = await chooseCard(shop, card);
    await shop.confirm(id, { SuccessUrl: `${shop.url}/paid`, FailureUrl: `${shop.url}/unpaid` });
    await page.evaluate(() => {
      OffAmazonPayments.initConfirmationFlow(sellerId, contractId, (flow) => flow.success());
    });
    if (answer) {
      await expect(page.getByText('20.00 GBP')).toBeVisible();
      await expectAccessible(page);
      await page.getByRole('button', { name: `${answer} the challenge` }).click();
    }
    await expect(page).toHaveURL(`${shop.url}${landing}`);
  });
}

test('a buyer consents to an agreement, and later changes its card', async ({
  page,
  shop,
  control,
}) => {
  await shop.signIn();
  const id = await chooseCard(shop, '4444', { creates: true, agreementType: 'BillingAgreement' });
  const agreement = { amazonBillingAgreementId: id };
  const consent = await shop.draw('Consent', agreement);
  await consent.getByRole('checkbox').check();
  await consent.getByRole('checkbox').uncheck();
  await consent.getByRole('checkbox').check();
  await shop.expectEvents('true', 'false', 'true');
  await expectAccessible(page);

  await shop.mws('confirmBillingAgreement', { AmazonBillingAgreementId: id });
  await shop.draw('Consent', agreement);
  await shop.expectEvents('ConfirmedBillingAgreement');
  await chooseCard(shop, '0005', agreement);
  expect(await read(control, id)).toMatchObject({ status: { state: 'Open' }, card: '0005' });
});

test('the 2013 button hands over an order reference', async ({ page, shop }) => {
  const src = `${shop.sandboxUrl}/gp/widgets/button?sellerId=${shop.keys.sellerId}&size=large`;
  await page.evaluate((src) => {
    document.getElementById('button').append(Object.assign(new Image(), { src }));
    const options = { sellerId, useAmazonAddressBook: false, onSignIn: keepId, onError };
    new OffAmazonPayments.Widgets.Button(options).bind('button');
  }, src);
  await expect(page.locator('button img')).toHaveCSS('width', '151px');
  const popup = await shop.pressButton();
  await popup.getByRole('button', { name: 'Allow' }).click();
  const amazonOrderReferenceId = await shop.contractId();

  await shop.open();
  const options = { amazonOrderReferenceId, design: { size: { width: '400px', height: '260px' } } };
  await shop.draw('AddressBook', options);
  await shop.expectEvents('AddressBookWidgetNotApplicable');
  await shop.draw('Wallet', options);
  await shop.expectEvents('card');
  await expect(page.getByTitle('Amazon wallet')).toHaveCSS('height', '260px');
  await shop.confirm(amazonOrderReferenceId);
});
