import { regionNames } from '@/lib/regions';
import { anyBuyer, findGoods } from '@/scripts/clients/any-order';
import { readEnvFile } from '@/scripts/env/load';
import { wordsIn } from '@/test/words';
// By its path: the alias would lead to the tests' store.
import { store } from '../store.config';
import { expectAccessible } from './support/accessibility';
import { shopperOf } from './support/order-pages';
import { expect, test } from './support/test';
import { payButton } from './support/ways';

// The one story in the shop's own build, store and demo. It takes two settings from `.env`.
const { AMAZON_PAY_REGION, AMAZON_PAY_CHECKOUT } = readEnvFile('.env');
const region = AMAZON_PAY_REGION || regionNames.find((name) => store.regions[name]);
test.use({ store: 'own', region, checkout: AMAZON_PAY_CHECKOUT });

test('the shop as it is configured sells something, and is paid for it', async ({
  page,
  stack,
  control,
  merchant,
  shopper,
}) => {
  const { language, currency, checkout } = stack.settings;
  const words = wordsIn(language);
  const config = store.regions[region];
  const { slug, title, kind } = await findGoods({ shopper, merchant, currency }, config);

  await page.goto('/');
  await expect(page.getByRole('banner')).toBeVisible();
  expect(await page.title()).toContain(store.name);
  await expectAccessible(page);

  await page.goto(`/products/${slug}`);
  await page.getByRole('button', { name: words('catalog.purchase.add'), exact: true }).click();
  await expect
    .poll(async () => (await page.request.get('/api/cart')).json())
    .toMatchObject({ quantity: 1 });
  await page.goto('/cart');
  await expect(await payButton(page, checkout)).toBeVisible();

  // Through the API, as Amazon's test buyers may have no address where this shop delivers.
  const { choice, choices } = anyBuyer(config);
  const number = await (await shopperOf(page, stack, {})).pay(control, choice, checkout, choices);
  await page.goto(`/orders/${number}`);
  await expect(
    page.getByRole('heading', { name: words('order.thanks'), exact: true }),
  ).toBeVisible();
  await expect(page.getByRole('main')).toContainText(title);

  const { total } = await (kind === 'physical' ? merchant.ship(number) : merchant.order(number));
  const paid = { sellerOrderId: number, captured: total.amount };
  expect(await control.ledger()).toMatchObject([paid]);
});
