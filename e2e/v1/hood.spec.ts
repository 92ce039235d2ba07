import { en } from '@/test/words';
import { card } from '../support/order-pages';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';

test('the diagram begins with the login and the widgets’ callbacks', async ({ page, context }) => {
  const checkout = new WidgetsCheckout(page);
  await checkout.start();
  await checkout.chooseCard('4444');
  await checkout.reviewAndPlace();
  await checkout.thanks();

  const hood = card(page, en('hood.title'));
  const group = (heading: string) =>
    hood.getByRole('listitem').filter({
      has: page.getByRole('heading', { name: en(`hood.headings.${heading}`), exact: true }),
    });
  await expect(group('signed-in').locator('summary')).toContainText([
    'authorization',
    'authorize',
    'TokenInfo',
    'Profile',
  ]);
  await expect(group('address').first().locator('summary')).toContainText([
    'onOrderReferenceCreate',
    'onAddressSelect',
    'GetOrderReferenceDetails',
  ]);
  await expect(group('card').last()).toContainText('onPaymentSelect');
  await expect(hood).not.toContainText('Atza');
  expect((await context.cookies()).filter(({ name }) => name.startsWith('amazon_event'))).toEqual(
    [],
  );
});
