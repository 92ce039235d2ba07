import type { Page } from '@playwright/test';
import { en } from '@/test/words';
import { expect, test } from '../support/test';
import { watchReferences, WidgetsCheckout } from './checkout';

test.use({ region: 'uk' });

test('a buyer with a three-line address pays in pounds, with no challenge', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await checkout.chooseAddress('Specimen House');
  await expect(checkout.total).toContainText('£');
  await checkout.reviewAndPlace();

  const order = await merchant.order(await checkout.thanks());
  expect(order.authorized).toEqual({ amount: order.total.amount, currencyCode: 'GBP' });
  expect(order.shippingAddress).toMatchObject({
    name: "Sam O'Sample",
    addressLine3: '20 Mock Mews',
  });
});

test('nothing is authorized until the buyer has passed the challenge', async ({
  page,
  control,
  merchant,
}) => {
  const references = watchReferences(page);
  const checkout = await reachChallenge(page, '3220');
  const payment = (await control.ledger()).find(
    ({ permissionId }) => permissionId === references[0],
  );
  expect(payment).toMatchObject({ authorized: '0.00' });

  await page.getByRole('button', { name: 'Pass the challenge' }).click();
  const order = await merchant.order(await checkout.thanks());
  expect(order.authorized).toEqual(order.total);
});

for (const [card, answer] of [
  ['8320', 'Fail the challenge'],
  ['4440', 'Abandon the challenge'],
] as const) {
  test(`after "${answer}", another card pays for the same order`, async ({ page }) => {
    const checkout = await reachChallenge(page, card);
    await page.getByRole('button', { name: answer }).click();
    await expect(page.getByText(en('paymentProblems.cause.authentication'))).toBeVisible();
    const number = checkout.orderNumber();

    await checkout.chooseCard('1111');
    await page
      .getByRole('button', { name: en('checkout.newCard.pay', { total: '£23.95' }), exact: true })
      .click();
    expect(await checkout.thanks()).toBe(number);
  });
}

test('a return address that claims success pays for nothing', async ({
  page,
  control,
  merchant,
}) => {
  const references = watchReferences(page);
  await reachChallenge(page, '8320');
  const payment = (await control.ledger()).find(
    ({ permissionId }) => permissionId === references[0],
  );
  const number = payment!.sellerOrderId!;

  await page.goto(`/api/checkout/widgets/return/${number}/success?AuthenticationStatus=Success`);
  await expect(page).toHaveURL(new RegExp(`/orders/${number}`));
  await expect(page.getByText(en('order.thanks'), { exact: true })).toHaveCount(0);
  const order = await merchant.order(number);
  expect(order.status).not.toBe('confirmed');
  expect(order.authorized.amount).toBe('0.00');
});

test('a buyer who goes Back from the challenge can check out again', async ({ page }) => {
  const checkout = await reachChallenge(page, '3220');
  await page.goBack();
  await checkout.reviewAndPlace();
  await checkout.thanks();
});

test('a card that is declined after the challenge can be changed', async ({ page }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await checkout.chooseCard('3434');
  await checkout.reviewAndPlace();
  await expect(page.getByText(en('paymentProblems.cause.card'))).toBeVisible();
  await checkout.chooseCard('1111');
  await page
    .getByRole('button', { name: en('checkout.newCard.pay', { total: '£23.95' }), exact: true })
    .click();
  await checkout.thanks();
});

async function reachChallenge(page: Page, card: string) {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await checkout.chooseCard(card);
  await checkout.reviewAndPlace();
  await expect(page.getByRole('heading', { name: 'Your bank wants to be sure' })).toBeVisible();
  return checkout;
}
