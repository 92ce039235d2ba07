import { readFile } from 'node:fs/promises';
import { en } from '@/test/words';
import { expectAccessible } from './support/accessibility';
import { logInAsAdmin } from './support/login';
import { expect, test } from './support/test';

// These tests change the catalogue, so they get a shop of their own.
test.use({ group: 'catalogue' });

const pixel = Buffer.from('R0lGODlhAQABAIAAAKRCHwAAACwAAAAAAQABAAACAkQBADs=', 'base64');
const file = (name, content) => ({ name, mimeType: 'image/png', buffer: Buffer.from(content) });

test.describe('a merchant', () => {
  test.beforeEach(({ page, stack }) => logInAsAdmin(page, stack.settings.adminPassword));

  test('edits a product, and the shop shows it at once', async ({ page }) => {
    await page.goto('/products/hand-grinder');
    await page.goto('/admin/products');
    await expectAccessible(page);
    await page.getByRole('searchbox').fill('grinder');
    await page.getByRole('button', { name: 'Search' }).click();
    await expect(page.getByText('1 found')).toBeVisible();
    await page.getByRole('link', { name: 'Hand Grinder' }).click();

    await page.getByLabel('Title', { exact: true }).fill('Beech Grinder');
    await page.getByLabel('Price (USD)').fill('1,250');
    await page.getByRole('button', { name: 'Save product' }).click();
    await expect(page.getByLabel('Price (USD)')).toHaveAccessibleDescription(/could be 1250/);
    await expectAccessible(page);

    await page.getByLabel('Price (USD)').fill('$99,50');
    await page.getByRole('button', { name: 'Save product' }).click();
    await expect(page.getByRole('heading', { name: 'Beech Grinder' })).toBeVisible();
    await page.getByRole('link', { name: 'View in the shop' }).click();
    await expect(page.getByRole('main')).toContainText('$99.50');
  });

  test('creates a digital product with an image, then deletes it', async ({
    page,
    allowConsoleError,
  }) => {
    allowConsoleError(/status of 400/);
    await page.goto('/admin/products/new');
    await page.getByLabel('Kind').selectOption('Digital');
    await page.getByLabel('Upload a file').setInputFiles(file('zine.txt', 'Page one'));
    await expect(page.getByText('zine.txt')).toBeVisible();
    await page.getByLabel('Title', { exact: true }).fill('Kiln Zine 窯');
    await page.getByLabel('SKU').fill('007');
    await page.getByLabel('Price (USD)').fill('3');
    await page.getByLabel('Stock').fill('100');
    await page
      .getByLabel('Add images')
      .setInputFiles([file('drawing.png', '<svg/>'), file('cover.png', pixel)]);
    await expect(page.getByText('drawing.png: This is not a PNG')).toBeVisible();
    await page.getByLabel('Alt text of image 1').fill('The cover');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Save product' }).click();

    await page.getByRole('link', { name: 'View in the shop' }).click();
    const src = await page.getByRole('img', { name: 'The cover' }).first().getAttribute('src');
    const image = await page.request.get(src);
    expect(image.headers()).toMatchObject({
      'content-type': 'image/gif',
      'x-content-type-options': 'nosniff',
    });

    const address = page.url();
    await page.goBack();
    await page.getByRole('button', { name: 'Delete', exact: true }).click();
    await page.getByRole('button', { name: 'Delete for good' }).click();
    await expect(page).toHaveURL('/admin/products');
    expect((await page.request.get(address)).status()).toBe(404);
  });

  test('settles a problem, previews, imports and exports', async ({ page }) => {
    await page.goto('/admin/products/import');
    const csv = 'Title;SKU;Price;Stock\nOak Bench;0042;1.250;4\n;CANISTER;39,50;';
    await page.getByLabel('Choose a CSV file').setInputFiles(file('autumn.csv', csv));
    await expect(page.getByRole('row', { name: /^2 Price "1.250" could be/ })).toBeVisible();
    await expectAccessible(page);

    await page.getByLabel('Decimal mark').selectOption('comma');
    await expect(page.getByText('0042: $1,250.00, 4 in stock')).toBeVisible();
    await expectAccessible(page);
    expect((await page.request.get('/products/oak-bench')).status()).toBe(404);
    await page.getByRole('button', { name: 'Import 2 products' }).click();
    await expect(page.getByText('Imported', { exact: true })).toBeVisible();
    expect((await page.request.get('/products/oak-bench')).status()).toBe(200);

    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Export everything' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toContain(
      'oak-bench,Oak Bench,,,0042,4,1250.00',
    );
  });

  test('imports another shop’s export with notes, and sells what it does not count', async ({
    page,
  }) => {
    const csv = [
      'Handle,Title,Body (HTML),Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price',
      'name-sign,Name Sign,<p>Carved.</p><ul><li><p>Oak &lt;b&gt;</p></li></ul>,NS-1,,0,deny,30.00',
      'wool-rug,Wool Rug,,NS-1,shopify,0,continue,90.00',
    ].join('\n');
    await page.goto('/admin/products/import');
    await page.getByLabel('Choose a CSV file').setInputFiles(file('shopify.csv', csv));
    await page.getByText('The SKU is shared').click();
    await expect(page.getByText('Row 3, wool-rug: NS-1 →')).toBeVisible();
    await expectAccessible(page);
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download all notes' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toContain(',3,wool-rug,NS-1 →');
    await page.getByRole('button', { name: 'Import 2 products' }).click();
    await expect(page.getByText('Imported', { exact: true })).toBeVisible();

    const { products } = await (await page.request.get('/api/products?q=carved')).json();
    expect(products[0].variants).toMatchObject([{ sku: 'NS-1', stock: null }]);
    await page.goto('/products/wool-rug');
    await expect(page.getByText(en('catalog.purchase.backorder'))).toBeVisible();
    await page.goto('/products/name-sign');
    await expect(page.getByRole('listitem').filter({ hasText: 'Oak <b>' })).toBeVisible();
    await page.getByLabel(en('catalog.purchase.quantity'), { exact: true }).fill('40');
    await page.getByRole('button', { name: en('catalog.purchase.add'), exact: true }).click();
    await expect(page.getByRole('dialog').getByText('$1,200.00').first()).toBeVisible();
  });

  test('cannot upload an image past the limit', async ({ page }) => {
    const data = Buffer.concat([pixel, Buffer.alloc(20 * 1024 * 1024)]);
    expect((await page.request.post('/api/admin/products/images', { data })).status()).toBe(413);
  });
});

test('a visitor can neither see nor change the catalogue’s back office', async ({ page }) => {
  for (const path of ['', '/new', '/import', '/demo-everyday-mug']) {
    await page.goto(`/admin/products${path}`);
    await expect(page).toHaveURL('/admin/login');
  }
  for (const path of ['images', 'downloads', 'import', 'pictures']) {
    expect((await page.request.post(`/api/admin/products/${path}`)).status()).toBe(401);
  }
  expect((await page.request.get('/api/admin/products/export')).status()).toBe(401);
});
