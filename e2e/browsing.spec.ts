import type { Page } from '@playwright/test';
import { flows } from '@/lib/payments/ways';
import { en } from '@/test/words';
import { filterMenu } from './support/finding';
import { expect, test } from './support/test';
import { flowButton } from './support/ways';

function titles(page: Page) {
  return page.getByRole('main').getByRole('heading', { level: 3 });
}

async function filter(page: Page, menu: string, choice: string) {
  const details = page.locator('details', { has: filterMenu(page, menu) });
  await details.locator('summary').click();
  await details.getByRole('link', { name: choice, exact: true }).click();
  await expect(details.locator('summary')).toHaveText(`${menu}: ${choice}`);
  await expect(details.locator('summary')).toBeFocused();
}

test('a buyer narrows a category down, and the address remembers it', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('banner').getByRole('link', { name: 'Brewing' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Brewing');

  await filter(
    page,
    en('catalog.filters.price'),
    en('catalog.filters.between', { from: '$50.00', below: '$100.00' }),
  );
  await filter(page, en('catalog.filters.sort'), en('catalog.filters.sorts.price-desc'));
  await expect(page).toHaveURL('/categories/brewing?price=high&sort=price-desc');
  await expect(titles(page)).toHaveText(['Hand Grinder', 'Gooseneck Kettle']);

  await page.goBack();
  await expect(titles(page)).toHaveText(['Gooseneck Kettle', 'Hand Grinder']);
  await page.reload();
  await expect(titles(page)).toHaveText(['Gooseneck Kettle', 'Hand Grinder']);
});

test('a long list has pages', async ({ page }) => {
  await page.goto('/products?sort=price-asc');
  await expect(titles(page)).toHaveCount(16);
  await page.getByRole('link', { name: en('catalog.list.next'), exact: true }).click();
  await expect(page).toHaveURL('/products?sort=price-asc&page=2');
  await expect(titles(page).last()).toHaveText('Lever Espresso Machine');
});

test('a buyer searches, and is helped on when nothing matches', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('searchbox').fill('LINEN');
  await page.keyboard.press('Enter');
  await expect(titles(page).filter({ hasText: 'Apron' })).toBeVisible();
  await filter(page, en('catalog.filters.category'), 'Linens');
  await expect(page).toHaveURL('/search?q=LINEN&category=linens');

  await page.getByRole('main').getByRole('searchbox').fill('<b>unicorn</b>');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    en('catalog.search.results', { q: '<b>unicorn</b>' }),
  );
  await page.getByRole('link', { name: en('catalog.list.showAll'), exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(en('catalog.list.all'));
});

test('a product shows its pictures, and a variant has an address', async ({ page }) => {
  await page.goto('/products/breakfast-bowl');
  await page
    .getByRole('button', { name: `${en('catalog.product.picture')} 3`, exact: true })
    .click();
  await expect(page.getByRole('img', { name: /close up/ })).toBeVisible();

  await page.getByRole('radio', { name: /Indigo/ }).check();
  await expect(page).toHaveURL('/products/breakfast-bowl?variant=BOWL-INDIGO');
  await page.reload();
  await expect(
    page.getByRole('button', { name: en('catalog.purchase.soldOut'), exact: true }),
  ).toBeDisabled();
});

test('an unknown address gets the shop’s own 404', async ({ page, allowConsoleError }) => {
  allowConsoleError(/status of 404/);
  for (const path of ['/nowhere', '/products/nothing', '/cached/any', '/cached/any.svg']) {
    expect((await page.goto(path))?.status()).toBe(404);
    await expect(
      page.getByRole('heading', { name: en('shop.notFound.title'), exact: true }),
    ).toBeVisible();
  }
  await page.getByRole('link', { name: en('shop.notFound.browse'), exact: true }).click();
  await expect(titles(page)).toHaveCount(16);
});

test('search engines and link previews find what they need', async ({ page, request, baseURL }) => {
  const address = `${baseURL}/products/everyday-mug`;
  await page.goto(`${address}?utm_source=test`);
  await expect(page).toHaveTitle('Everyday Mug · Kiln & Kettle');
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', address);

  const data = await page.locator('script[type="application/ld+json"]').textContent();
  expect(JSON.parse(data!).offers).toMatchObject([{ price: '24.00', priceCurrency: 'USD' }]);

  const image = await page.locator('meta[property="og:image"]').getAttribute('content');
  expect((await (await request.get(image!)).body()).toString('latin1', 1, 4)).toBe('PNG');
  expect(await (await request.get('/sitemap.xml')).text()).toContain(`<loc>${address}</loc>`);
  expect(await (await request.get('/robots.txt')).text()).toContain(`${baseURL}/sitemap.xml`);
});

test('in test mode a visitor switches the flow, for themselves alone', async ({
  page,
  newVisitor,
  baseURL,
}) => {
  const [first, second] = flows;
  const flow = (on: Page) =>
    on
      .getByRole('form', { name: en('shop.banner.flow'), exact: true })
      .getByRole('button', { pressed: true });
  await page.goto('/categories/coffee');
  await expect(flow(page)).toHaveText(en(`shop.banner.flows.${first}`));
  await flowButton(page, second).click();
  await expect(flow(page)).toHaveText(en(`shop.banner.flows.${second}`));
  await expect(page).toHaveURL('/categories/coffee');

  const other = await newVisitor();
  await other.goto(`${baseURL}/categories/coffee`);
  await expect(flow(other)).toHaveText(en(`shop.banner.flows.${first}`));
});
