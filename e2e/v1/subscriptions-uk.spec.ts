import { en } from '@/test/words';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';
import { tickConsent } from './subscribe';

test.use({ region: 'uk' });

test('the bank’s challenge guards a trial, and later a change of card', async ({
  page,
  merchant,
}) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.addToCart('CLUB-MONTHLY');
  await page.goto('/cart');
  await checkout.signIn();
  await checkout.chooseCard('3220');
  await tickConsent(page, checkout);
  await checkout.reviewButton.click();
  await page.getByRole('button', { name: en('checkout.subscribe'), exact: true }).click();
  await page.getByRole('button', { name: 'Pass the challenge' }).click();
  await checkout.thanks();

  await merchant.reconcile();
  await page.getByRole('link', { name: en('subscription.manage'), exact: true }).click();
  await page.getByRole('link', { name: en('subscription.actions.card'), exact: true }).click();
  await checkout.chooseCard('8320');
  await page.getByRole('button', { name: en('plan.save'), exact: true }).click();
  await page.getByRole('button', { name: 'Fail the challenge' }).click();
  await expect(page.getByText(en('subscription.notSaved'))).toBeVisible();

  await checkout.chooseCard('3220');
  await page.getByRole('button', { name: en('plan.save'), exact: true }).click();
  await page.getByRole('button', { name: 'Pass the challenge' }).click();
  await expect(page.getByText(en('subscription.saved'))).toBeVisible();
});
