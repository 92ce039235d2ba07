import { de } from '@/test/words';
import { expect, test } from '../support/test';
import { WidgetsCheckout } from './checkout';

test.use({ region: 'de' });

test('a buyer with umlauts and no first address line passes the challenge, in German', async ({
  page,
  merchant,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  const checkout = new WidgetsCheckout(page, 'de');
  await checkout.start();
  await checkout.chooseAddress('Zürich');
  await expect(checkout.alert).toContainText(
    de('checkoutProblems.undeliverable-country', {
      countries: 'Deutschland, Österreich und Spanien',
    }),
  );

  await checkout.chooseAddress('Dresden');
  await expect(checkout.total).toHaveText(/^\d+,\d\d\s€$/);
  await checkout.chooseCard('3220');
  await checkout.reviewAndPlace();
  await page.getByRole('button', { name: 'Pass the challenge' }).click();

  const order = await merchant.order(await checkout.thanks());
  expect(order.authorized).toEqual({ amount: order.total.amount, currencyCode: 'EUR' });
  expect(order.shippingAddress).toMatchObject({
    name: 'Jörg Müßig-Muster',
    addressLine1: null,
    addressLine2: 'Lindenweg 14',
  });
});

test('a guest in a province written without its accent is not asked for it', async ({ page }) => {
  const checkout = new WidgetsCheckout(page, 'de');
  await checkout.start({ asGuest: true });
  await checkout.chooseAddress('Calle Ejemplo');
  await checkout.reviewAndPlace();
  await checkout.thanks();
  await expect(page.getByText('Calle Ejemplo 3').first()).toBeVisible();
});
