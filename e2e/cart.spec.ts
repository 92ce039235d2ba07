import type { Page } from '@playwright/test';
import { expect, test } from './support/test';

async function openProduct(page: Page, slug: string) {
  // The banner marks the flow once the visitor has loaded, and so once the page's scripts run.
  await page.goto(`/products/${slug}`);
  await expect(page.getByRole('button', { name: 'Widgets', pressed: true })).toBeVisible();
  return {
    add: page.getByRole('button', { name: 'Add to cart' }),
    drawer: page.getByRole('dialog', { name: 'Your cart' }),
  };
}

test('a buyer fills the cart, changes it and empties it', async ({ page }) => {
  const { add, drawer } = await openProduct(page, 'house-blend');
  await page.getByRole('radio', { name: 'Espresso' }).check();
  await add.click();
  await expect(drawer).toContainText('250 g / Espresso');
  await drawer.getByRole('button', { name: /One more/ }).click();
  await expect(drawer.getByRole('definition')).toHaveText('$32.00');

  await page.keyboard.press('Escape');
  await expect(add).toBeFocused();
  await page.getByRole('link', { name: 'Cart (2)' }).click();
  await drawer.getByRole('link', { name: 'Review and check out' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Your cart');
  await expect(page.getByRole('definition')).toHaveText('$32.00');

  await page.getByRole('button', { name: /Remove/ }).click();
  await expect(page.getByRole('heading', { name: 'Your cart is empty' })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Summary' })).toBeHidden();
});

test('the drawer answers before the server does, and loses nothing', async ({ page }) => {
  const { add, drawer } = await openProduct(page, 'everyday-mug');
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('/api/cart/items', (route) => released.then(() => route.continue()));

  await add.click();
  await drawer.getByRole('button', { name: /One more/ }).dblclick();
  await expect(drawer.getByRole('definition')).toHaveText('$72.00');
  await drawer.getByRole('link', { name: 'Review and check out' }).click();
  release();
  await expect(page).toHaveURL('/cart');
  await expect(page.getByRole('definition')).toHaveText('$72.00');
});

test('a change that is refused is taken back, with the reason', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 409/);
  const { add, drawer } = await openProduct(page, 'lever-espresso-machine');
  await page.getByRole('spinbutton', { name: 'Quantity' }).fill('500');
  await add.click();
  await expect(drawer.getByRole('alert')).toContainText(/We have only \d+ in stock/);
  await expect(drawer).toContainText('Your cart is empty');
});

test('a cached page shows the stock as it is now', async ({ page }) => {
  await page.route('/api/visitor?*', async (route) => {
    const visitor = await (await route.fetch()).json();
    expect(visitor.stock.KETTLE).toBeGreaterThan(10);
    await route.fulfill({ json: { ...visitor, stock: { KETTLE: 2 } } });
  });
  await openProduct(page, 'gooseneck-kettle');
  await expect(page.getByText('Only 2 left')).toBeVisible();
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
    await page.locator('summary', { hasText: 'Category' }).click();
    await page.getByRole('main').getByRole('link', { name: 'Coffee', exact: true }).click();
    await page.getByRole('link', { name: /Hearth House Blend/ }).click();
    await page.getByRole('radio', { name: 'Filter' }).check();
    await page.getByRole('button', { name: 'Add to cart' }).click();
    await expect(page.getByText('250 g / Filter')).toBeVisible();

    await page.getByRole('button', { name: /One more/ }).click();
    await expect(page.getByRole('definition')).toHaveText('$32.00');
    await page.getByRole('button', { name: /Remove/ }).click();
    await expect(page.getByRole('heading', { name: 'Your cart is empty' })).toBeVisible();
  });

  test('a buyer learns why an item was not added', async ({ page }) => {
    await page.goto('/products/breakfast-bowl');
    await page.getByRole('radio', { name: /Indigo/ }).check();
    await page.getByRole('button', { name: 'Add to cart' }).click();
    await expect(page.getByRole('alert')).toHaveText('This item is sold out.');
  });
});
