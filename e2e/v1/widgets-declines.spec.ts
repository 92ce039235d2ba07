import type { Page } from '@playwright/test';
import type { SandboxControl } from '@/scripts/clients/sandbox-control';
import { en } from '@/test/words';
import { expectAccessible } from '../support/accessibility';
import { becomeAdmin } from '../support/login';
import { expect, test } from '../support/test';
import { watchReferences, WidgetsCheckout } from './checkout';

test.beforeEach(({ allowConsoleError }) => allowConsoleError(/status of 402/));

test('3434: the Wallet is drawn again on the same reference, and another card pays', async ({
  page,
  control,
}) => {
  const references = watchReferences(page);
  const checkout = await orderWith(page, '3434');
  await expect(page.locator(':focus')).toContainText(en('paymentProblems.cause.card'));
  await expect(checkout.widget('wallet').getByText('3434 was declined')).toBeVisible();
  await expect(checkout.placeButton).toBeDisabled();
  await expect(page.getByTitle('Amazon address book', { exact: true })).toHaveCount(0);
  await expectAccessible(page);

  await checkout.chooseCard('4444');
  await checkout.placeButton.click();
  await checkout.thanks();
  expect(references).toHaveLength(1);
  const calls = await callsAbout(control, references[0]!);
  expect(calls.filter((action) => !action.startsWith('Get'))).toEqual([
    'SetOrderReferenceDetails',
    'ConfirmOrderReference',
    'Authorize',
    'ConfirmOrderReference',
    'Authorize',
  ]);
});

test('3434: on a phone, the collapsed Wallet still has room for its button', async ({ page }) => {
  const checkout = await orderWith(page, '3434');
  await expect(checkout.alert).toContainText(en('paymentProblems.cause.card'));
  await page.setViewportSize({ width: 375, height: 1000 });
  const wallet = checkout.widget('wallet');
  await expect(wallet.getByRole('button', { name: 'Change' })).toBeInViewport({ ratio: 1 });
  await expect(wallet.getByText('3434 was declined')).toBeInViewport({ ratio: 1 });
});

test('3434: a reload keeps the order, and starting again pays for the cart with a new one', async ({
  page,
  control,
}) => {
  const references = watchReferences(page);
  const checkout = await orderWith(page, '3434');
  await expect(checkout.alert).toContainText(en('paymentProblems.cause.card'));
  await page.reload();
  await expect(checkout.widget('wallet').getByText('3434 was declined')).toBeVisible();
  await checkout.chooseCard('4444');
  await expect(checkout.placeButton).toBeEnabled();
  await page.getByRole('button', { name: en('checkout.startAgain'), exact: true }).click();
  await checkout.reviewAndPlace();
  await checkout.thanks();

  const ledger = await control.ledger();
  const held = references.map((id) => ledger.find((p) => p.permissionId === id)?.authorized);
  expect(held).toEqual(['0.00', '32.41']);
});

test('2323: Amazon rejects the payment, and the buyer starts again with their cart', async ({
  page,
}) => {
  const checkout = await orderWith(page, '2323');
  await expect(checkout.alert).toContainText(en('paymentProblems.cause.rejected'));
  await page.getByRole('button', { name: en('checkout.startAgain'), exact: true }).click();
  await checkout.reviewAndPlace();
  await checkout.thanks();
});

test('4545: a card that is not allowed leads back to the Wallet', async ({ page }) => {
  const checkout = await orderWith(page, '4545');
  await expect(checkout.alert).toContainText(en('checkoutProblems.card-not-allowed'));
  await expect(checkout.reviewButton).toBeDisabled();
  await checkout.chooseCard('1111');
  await checkout.reviewAndPlace();
  await checkout.thanks();
});

for (const [card, outcome] of [
  ['0701', en('order.explanations.confirmed')],
  ['5656', en('paymentProblems.cause.timed-out')],
] as const) {
  test(`${card}: the order is taken while Amazon decides, and its page tells the outcome`, async ({
    page,
    control,
  }) => {
    await orderWith(page, card);
    await expect(page.getByText(en('order.explanations.pending'))).toBeVisible();
    await control.advanceClock(60);
    await expect(page.getByText(outcome)).toBeVisible();
  });
}

test('4354: after a late decline, the mail leads to the Wallet in another browser', async ({
  page,
  control,
  merchant,
  stack,
  newVisitor,
}) => {
  const number = await (await orderWith(page, '4354')).thanks();
  await control.advanceClock(60);
  await merchant.reconcile();

  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto('/admin/outbox');
  const mail = await page.getByText(`/orders/${number}/payment`).textContent();
  const [link] = /http\S+\/payment\S+/.exec(mail!)!;

  // The sandbox gives each browser its own test buyers. This cookie makes them the same accounts.
  const elsewhere = await newVisitor();
  const cookies = await page.context().cookies();
  await elsewhere.context().addCookies(cookies.filter(({ name }) => name === 'sandbox_browser'));
  const checkout = new WidgetsCheckout(elsewhere);
  await elsewhere.goto(link);
  await checkout.signIn({ buyer: 'Toby Testtwin' });
  await expect(checkout.alert).toContainText(en('checkout.widgetErrors.otherAccount'));
  await checkout.signIn({ buyer: 'Tess Testbuyer' });

  const pay = elsewhere.getByRole('button', {
    name: en('checkout.newCard.pay', { total: '$32.41' }),
    exact: true,
  });
  await expect(checkout.widget('wallet').getByText('4354 was declined')).toBeVisible();
  await expect(pay).toBeDisabled();
  await expectAccessible(elsewhere);
  await checkout.chooseCard('1111');
  await pay.click();
  await checkout.thanks();
  await control.advanceClock(60);
  await merchant.reconcile();
  expect(await merchant.order(number)).toMatchObject({
    status: 'confirmed',
    authorized: { amount: '32.41' },
  });
});

for (const outcome of ['SoftDeclined', 'ProcessingFailure']) {
  test(`${outcome}: the shop tries again, and the buyer does not notice`, async ({
    page,
    control,
    merchant,
  }) => {
    const checkout = await orderDespite(page, control, [outcome]);
    expect((await merchant.order(await checkout.thanks())).authorized.amount).toBe('32.41');
  });
}

test('a failure that does not pass ends the order, and keeps the cart', async ({
  page,
  control,
}) => {
  const checkout = await orderDespite(page, control, Array(3).fill('ProcessingFailure'));
  await expect(checkout.alert).toContainText(en('paymentProblems.cause.temporary'));
  await page.getByRole('link', { name: en('checkout.backToCart'), exact: true }).click();
  await expect(
    page.getByRole('link', { name: en('checkout.checkOut'), exact: true }),
  ).toBeVisible();
});

async function orderWith(page: Page, card: string) {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await checkout.chooseCard(card);
  await checkout.reviewAndPlace();
  return checkout;
}

/** Orders with a good card, whose first authorizations end as given. */
async function orderDespite(page: Page, control: SandboxControl, outcomes: string[]) {
  const checkout = new WidgetsCheckout(page);
  const references = watchReferences(page);
  await checkout.start();
  for (const outcome of outcomes) {
    const path = `/_control/permissions/${references[0]}/simulations`;
    await control.call('POST', path, { operation: 'Authorize', outcome });
  }
  await checkout.reviewAndPlace();
  return checkout;
}

/** Oldest first. */
async function callsAbout(control: SandboxControl, id: string) {
  const { calls } = await control.call<{ calls: { action: string }[] }>(
    'GET',
    `/_control/calls?about=${id}`,
  );
  return calls.map(({ action }) => action).reverse();
}
