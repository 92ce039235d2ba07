import type { Page } from '@playwright/test';
import { flows } from '@/lib/payments/ways';
import { en } from '@/test/words';
import { filterMenu } from './support/finding';
import { expect, test } from './support/test';
import { flowButton } from './support/ways';

async function openProduct(page: Page, slug: string) {
  await page.goto(`/products/${slug}`);
  await expect(flowButton(page, flows[0], true)).toBeVisible();
  return {
    add: page.getByRole('button', { name: en('catalog.purchase.add'), exact: true }),
    drawer: page.getByRole('dialog', { name: en('cart.title'), exact: true }),
  };
}

test('a buyer fills the cart, changes it and empties it', async ({ page }) => {
  const { add, drawer } = await openProduct(page, 'house-blend');
  await page.getByRole('radio', { name: 'Espresso' }).check();
  await add.click();
  await expect(drawer).toContainText('250 g / Espresso');
  await drawer.getByRole('button', { name: `${en('cart.increase')}: ` }).click();
  await expect(drawer.getByRole('definition')).toHaveText('$32.00');

  await page.keyboard.press('Escape');
  await expect(add).toBeFocused();
  await page.getByRole('link', { name: `${en('cart.open')} (2)`, exact: true }).click();
  await drawer.getByRole('link', { name: en('cart.review'), exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(en('cart.title'));
  await expect(page.getByRole('definition')).toHaveText('$32.00');

  await page.getByRole('button', { name: `${en('cart.remove')}: ` }).click();
  await expect(page.getByRole('heading', { name: en('cart.empty'), exact: true })).toBeVisible();
  await expect(page.getByRole('heading', { name: en('cart.summary'), exact: true })).toBeHidden();
});

test('the drawer answers before the server does, and loses nothing', async ({ page }) => {
  const { add, drawer } = await openProduct(page, 'everyday-mug');
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('/api/cart/items', (route) => released.then(() => route.continue()));

  await add.click();
  await drawer.getByRole('button', { name: `${en('cart.increase')}: ` }).dblclick();
  await expect(drawer.getByRole('definition')).toHaveText('$72.00');
  await drawer.getByRole('link', { name: en('cart.review'), exact: true }).click();
  release();
  await expect(page).toHaveURL('/cart');
  await expect(page.getByRole('definition')).toHaveText('$72.00');
});

test('a change that is refused is taken back, with the reason', async ({
  page,
  shopper,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 409/);
  const { add, drawer } = await openProduct(page, 'lever-espresso-machine');
  await page
    .getByRole('spinbutton', { name: en('catalog.purchase.quantity'), exact: true })
    .fill('500');
  const [{ variants }] = await shopper.products({ q: 'lever' });
  await add.click();
  await expect(drawer.getByRole('alert')).toContainText(
    en('cart.problems.out-of-stock', { stock: variants[0].stock }),
  );
  await expect(drawer).toContainText(en('cart.empty'));
});

test('a cached page shows the stock as it is now', async ({ page }) => {
  await page.route('/api/visitor?*', async (route) => {
    const visitor = await (await route.fetch()).json();
    expect(visitor.stock.KETTLE).toBeGreaterThan(10);
    await route.fulfill({ json: { ...visitor, stock: { KETTLE: 2 } } });
  });
  await openProduct(page, 'gooseneck-kettle');
  await expect(
    page.getByText(en('catalog.purchase.few').replace('#', '2'), { exact: true }),
  ).toBeVisible();
});

test('the API keeps a cart in a cookie, and names what it refuses', async ({
  request,
  shopper,
}) => {
  const added = await request.post('/api/cart/items', { data: { sku: 'KETTLE', quantity: 2 } });
  expect(added.headers()['set-cookie']).toMatch(/HttpOnly; SameSite=lax/i);
  expect(await added.json()).toMatchObject({ subtotal: { amount: '156.00', currencyCode: 'USD' } });
  expect(await shopper.call('GET', '/api/cart')).toMatchObject({ lines: [] });
  expect(await (await request.delete('/api/cart/items/KETTLE')).json()).toMatchObject({
    lines: [],
  });

  await expect(shopper.addToCart('NOTHING')).rejects.toMatchObject({
    status: 404,
    code: 'unknown-sku',
  });
  await expect(shopper.addToCart('KETTLE', 0)).rejects.toMatchObject({ status: 400 });
  await expect(shopper.products({ page: 0 })).rejects.toMatchObject({ status: 400 });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a buyer filters, picks a variant and changes the cart', async ({ page }) => {
    await page.goto('/products');
    await filterMenu(page, en('catalog.filters.category')).click();
    await page.getByRole('main').getByRole('link', { name: 'Coffee', exact: true }).click();
    await page.getByRole('link', { name: /Hearth House Blend/ }).click();
    await page.getByRole('radio', { name: 'Filter' }).check();
    await page.getByRole('button', { name: en('catalog.purchase.add'), exact: true }).click();
    await expect(page.getByText('250 g / Filter')).toBeVisible();

    await page.getByRole('button', { name: `${en('cart.increase')}: ` }).click();
    await expect(page.getByRole('definition')).toHaveText('$32.00');
    await page.getByRole('button', { name: `${en('cart.remove')}: ` }).click();
    await expect(page.getByRole('heading', { name: en('cart.empty'), exact: true })).toBeVisible();
  });

  test('a buyer learns why an item was not added', async ({ page }) => {
    await page.goto('/products/breakfast-bowl');
    await page.getByRole('radio', { name: /Indigo/ }).check();
    await page.getByRole('button', { name: en('catalog.purchase.add'), exact: true }).click();
    await expect(page.getByRole('alert')).toHaveText(
      en('cart.problems.out-of-stock', { stock: 0 }),
    );
  });
});
