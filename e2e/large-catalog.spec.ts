import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import sharp from 'sharp';
import type { Stack } from '@/scripts/stack/temporary';
import { photograph } from '@/test/photograph';
import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { filterMenu } from './support/finding';
import { becomeAdmin } from './support/login';
import { expect, test } from './support/test';

// A shop of its own, in which dear bicycles in 40 categories outnumber the demo's products.
test.use({ group: 'bicycles' });

let picture: string;

test.beforeEach(async ({ request, stack }) => {
  const headers = { authorization: `Bearer ${stack.settings.adminApiToken}` };
  const post = async (path: string, data: Buffer | string) => {
    const reply = await request.post(`/api/admin/products/${path}`, { headers, data });
    await expect(reply).toBeOK();
    return reply.json();
  };
  const lyingDown = photograph(3000, 1000).withMetadata({ orientation: 6 });
  picture = (await post('images', await lyingDown.jpeg().toBuffer())).src;
  const bicycles = Array.from(
    { length: 120 },
    (_, n) =>
      `bike-${n},Bicycle ${n},Bicycles for Terrain Number ${n % 40},BIKE-${n},${300 + n * 10},5,,,${picture},no`,
  );
  const frames = Array.from(
    { length: 100 },
    (_, n) =>
      `frame,Steel Frame,Frames,FRAME-${n},${200 + n},5,Paint,Shade ${n},${n ? '' : picture},yes`,
  );
  const header = 'handle,title,category,sku,price,stock,option1_name,option1_value,image,featured';
  await post('import?apply=yes', [header, ...bicycles, ...frames].join('\n'));
});

for (const width of [375, 1280]) {
  test(`at ${width} px, a buyer finds a category, a price and one of 100 variants`, async ({
    page,
  }) => {
    const expectToFit = async () => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await expectAccessible(page);
    };
    await page.setViewportSize({ width, height: 800 });
    await page.goto('/products');
    await filterMenu(page, en('catalog.filters.price')).click();
    await page
      .getByRole('link', { name: en('catalog.filters.over', { from: '$1,000.00' }), exact: true })
      .click();
    await expect(page).toHaveURL('/products?price_from=1000');
    await expect(
      page.getByText(en('catalog.list.count', { total: 50 }), { exact: true }),
    ).toBeVisible();

    await page
      .getByRole('banner')
      .getByRole('link', { name: en('catalog.list.categories'), exact: true })
      .click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(en('catalog.list.categories'));
    await expectToFit();
    await page.getByRole('main').getByRole('link', { name: 'Frames' }).click();
    await page.getByRole('link', { name: 'Steel Frame' }).click();
    await page.getByLabel('Paint').selectOption('Shade 77');
    await expect(page).toHaveURL('/products/frame?variant=FRAME-77');
    await expect(page.getByText('$277.00')).toBeVisible();
    await expectToFit();
  });
}

test('a photograph comes upright, whole, and no larger than its place', async ({ page }) => {
  await page.goto('/categories/frames');
  const image = page.getByRole('main').locator('img');
  await expect(image).toHaveCSS('object-fit', 'contain');
  await expect(image).toHaveJSProperty('currentSrc', new URL(`${picture}?w=320`, page.url()).href);
  const reply = await page.request.get(`${picture}?w=320`);
  expect(await sharp(await reply.body()).metadata()).toMatchObject({
    format: 'webp',
    width: 107,
    height: 320,
  });
  expect((await page.request.get(`${picture}?w=321`)).status()).toBe(400);
  await expect(await page.request.get('/products/frame/social-image')).toBeOK();
});

test('the shop no longer speaks of the demo', async ({ page }) => {
  await page.goto('/');
  await expect(page).toHaveTitle(`Kiln & Kettle · ${en('shop.words.eyebrow')}`);
  await expect(page.getByRole('contentinfo')).toContainText(en('shop.words.tagline'));
});

test('a search without a hit offers its words, or to drop the filters', async ({ page }) => {
  await page.goto('/search?q=frames+unicorn');
  await expectAccessible(page);
  await page
    .getByRole('link', { name: `${en('catalog.list.word', { word: 'frames' })} 1`, exact: true })
    .click();
  await expect(page.getByRole('heading', { level: 3 }).first()).toHaveText('Steel Frame');

  await page.goto('/categories/frames?price_below=17');
  await expect(page).toHaveURL('/search?category=frames&price_below=17');
  await page.goto('/search?q=steel+frame&price=low');
  await page
    .getByRole('link', { name: en('catalog.list.withoutFilters', { total: 1 }), exact: true })
    .click();
  await expect(page).toHaveURL('/search?q=steel+frame');
});

function giveRemotePicture(stack: Stack) {
  // The shop has fetched this address before, so the test needs no other host.
  const url = `https://127.0.0.1:${stack.settings.port}/saddle.jpg`;
  const database = new Sqlite(join(stack.env.DATA_DIR, 'shop.db'));
  database
    .prepare('insert or ignore into image_sources values (?, ?)')
    .run(url, picture.split('/').at(-1));
  database
    .prepare("update products set images = ? where slug = 'bike-7'")
    .run(JSON.stringify([{ src: url, alt: {} }]));
  database.close();
}

test('the merchant copies a picture from another host', async ({ page, stack }) => {
  giveRemotePicture(stack);
  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto('/admin/products/import');
  await page.getByRole('button', { name: 'Copy 1 picture into the shop' }).click();
  await expect(page.getByText('Pictures copied: 1 of 1.')).toBeVisible();
  await page.goto('/products/bike-7');
  await expect(page.getByRole('img', { name: 'Bicycle 7' })).toHaveAttribute('src', picture);
});

test('an import goes on to copy the pictures, if it is asked to', async ({ page, stack }) => {
  const buffer = Buffer.from('sku,stock\nBIKE-8,4');
  giveRemotePicture(stack);
  await becomeAdmin(page, stack.settings.adminPassword);
  await page.goto('/admin/products/import');
  await page.getByLabel('Copy pictures from other hosts').check();
  await page
    .getByLabel('Choose a CSV file')
    .setInputFiles({ name: 'stock.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('button', { name: 'Import 1 product' }).click();
  await expect(page.getByText('Pictures copied: 1 of 1.')).toBeVisible();
  await expectAccessible(page);

  giveRemotePicture(stack);
  const reply = await page.request.post('/api/admin/products/import?apply=yes&copy_pictures=yes', {
    data: buffer,
  });
  expect((await reply.json()).pictures).toEqual({ copied: 1, failures: [], left: 0 });
});
