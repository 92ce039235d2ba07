import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { definitionOf } from './support/finding';
import { logIn, logInAsAdmin } from './support/login';
import { send, shopperOf } from './support/order-pages';
import { expect, test } from './support/test';

test('a subscriber skips, pauses, changes plan and cancels', async ({ page, stack, merchant }) => {
  await logIn(page);
  await (await shopperOf(page, stack, { 'SUB-250-MONTHLY': 1 })).subscribe(stack.control);
  await merchant.reconcile();
  await page.goto('/account');
  await page.getByRole('link', { name: en('subscription.manage'), exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Coffee Subscription' })).toBeVisible();
  await expectAccessible(page);

  const nextCharge = definitionOf(page, en('subscription.nextCharge'));
  const before = await nextCharge.innerText();
  await send(page, en('subscription.actions.skip.label'), en('subscription.actions.skip.submit'));
  await expect(nextCharge).not.toHaveText(before);

  await send(page, en('subscription.actions.pause.label'), en('subscription.actions.pause.submit'));
  await expect(nextCharge).toBeHidden();
  await send(
    page,
    en('subscription.actions.resume.label'),
    en('subscription.actions.resume.submit'),
  );

  await page
    .getByRole('button', { name: en('subscription.actions.change-plan.label'), exact: true })
    .click();
  await page
    .getByLabel(en('subscription.actions.change-plan.legend'), { exact: true })
    .selectOption('SUB-500-2WEEKS');
  await expect(page.getByRole('dialog')).toContainText(
    en.like('subscription.actions.change-plan.later'),
  );
  await expectAccessible(page);
  await page
    .getByRole('button', { name: en('subscription.actions.change-plan.submit'), exact: true })
    .click();
  await expect(definitionOf(page, en('subscription.price'))).toContainText(
    en.like('plan.every.week', { count: 2 }),
  );

  await send(
    page,
    en('subscription.actions.cancel.label'),
    en('subscription.actions.cancel.submit'),
  );
  await expect(page.getByText(en('subscription.explanations.canceled'))).toBeVisible();
});

test('the merchant bills the next period now', async ({
  page,
  shopper,
  control,
  merchant,
  stack,
  newVisitor,
}) => {
  await shopper.addToCart('SUB-250-MONTHLY');
  const number = await shopper.subscribe(control);
  await merchant.reconcile();

  await logInAsAdmin(page, stack.settings.adminPassword);
  await page.getByRole('link', { name: 'Subscriptions' }).click();
  await expect(page.getByRole('row', { name: number })).toContainText(
    en('subscription.standings.active'),
  );
  await expectAccessible(page);
  await page.getByRole('link', { name: number }).click();
  await send(page, 'Bill now', 'Charge the buyer');
  await expect(page.getByRole('row', { name: 'Ready to ship' })).toHaveCount(2);
  await expectAccessible(page);

  const stranger = await newVisitor();
  for (const path of [`/subscriptions/${number}`, `/api/subscriptions/${number}?key=guess`]) {
    expect((await stranger.request.get(path)).status()).toBe(404);
  }
});
