import { en } from '@/test/words';
import { card } from '../support/order-pages';
import { expect, test } from '../support/test';
import { switchFlow } from '../support/ways';
import { V2Checkout } from './checkout';

test('the diagram has the button and both returns', async ({ page }) => {
  await switchFlow(page, 'redirect');
  const checkout = new V2Checkout(page);
  await checkout.review();
  await checkout.placeButton.click();
  await checkout.thanks();

  const hood = card(page, en('hood.title'));
  await expect(hood.getByRole('heading', { level: 3 })).toContainText(
    ['button', 'address', 'placed', 'returned'].map((name) => en(`hood.headings.${name}`)),
  );
  await expect(hood.locator('summary')).toContainText([
    'initCheckout',
    'checkoutReviewReturnUrl',
    'UpdateCheckoutSession',
    'CompleteCheckoutSession',
  ]);
});
