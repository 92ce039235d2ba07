import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import {
  allProducts,
  csvOf,
  emptyCatalog,
  exported,
  run,
  runTwice,
  sample,
  saved,
} from '@/test/catalog-import';
import { useDatabase } from '@/test/database';

useDatabase();
beforeEach(emptyCatalog);

const cap = { Handle: 'cap', Title: 'Cap', 'Variant Price': '9.00' };
const size = (label, more = {}) => ({
  ...cap,
  'Option1 Name': 'Size',
  'Option1 Value': label,
  ...more,
});
const variantsOf = async (slug) => (await saved(slug)).variants;

describe('SKUs', () => {
  test('the first variant keeps a shared one, and each keeps its own when the file changes', async () => {
    expect(await runTwice(sample('shopify-shared-sku'))).toMatch(/shared.*row 3 \(FC-1 → FC-1-/);
    const [small, medium] = await variantsOf('felt-cap');
    expect([small.sku, small.stock, medium.stock]).toEqual(['FC-1', 4, 6]);

    await run('Handle,Option1 Value,Variant SKU,Variant Inventory Qty\nfelt-cap,M,FC-1,1');
    expect(await variantsOf('felt-cap')).toMatchObject([
      { stock: 4 },
      { sku: medium.sku, stock: 1 },
    ]);
  });

  test('an odd one is replaced, by the same in every shop', async () => {
    expect(await runTwice(sample('shopify-sku-characters'))).toContain('RULE (12"), A&B →');
    const [{ sku }] = await variantsOf('tin-rule');
    expect(sku).toMatch(/^RULE-12-A-B-[\dA-F]{6}$/);
    await emptyCatalog();
    await run(sample('shopify-sku-characters'));
    expect(await variantsOf('tin-rule')).toMatchObject([{ sku }]);
  });

  test('one that another product has stays with that product', async () => {
    await run('title,sku,price\nHat,H-1,5');
    await runTwice(csvOf({ ...cap, 'Variant SKU': 'H-1' }));
    expect(await variantsOf('hat')).toMatchObject([
      { sku: 'H-1', prices: { USD: { amount: 500 } } },
    ]);
    expect((await variantsOf('cap'))[0].sku).toMatch(/^H-1-/);
  });

  test('a variant is known by its options when its SKU changes, and the other way round', async () => {
    await run(csvOf(size('S', { 'Variant SKU': 'A' }), size('M', { 'Variant SKU': 'B' })));
    const file = csvOf(size('S', { 'Variant SKU': 'NEW' }), size('L', { 'Variant SKU': 'B' }));
    expect(await runTwice(file)).toContain('keeps the SKU that it has in this shop: row 2');
    expect(await variantsOf('cap')).toMatchObject([
      { sku: 'A' },
      { sku: 'B', options: [{ en: 'L' }] },
    ]);
  });
});

describe('stock', () => {
  test('is not counted, or is sold past zero, as the file says', async () => {
    await runTwice(sample('shopify-untracked'));
    expect(await variantsOf('name-sign')).toMatchObject([{ stock: null, backorder: false }]);
    expect(await variantsOf('wool-rug')).toMatchObject([{ stock: 0, backorder: true }]);
  });

  test('stays negative only where it is sold past zero', async () => {
    expect(await runTwice(sample('shopify-negative-stock'))).toContain('Negative stock is kept');
    expect(await variantsOf('elm-stool')).toMatchObject([{ stock: -2, backorder: true }]);
    const file = sample('shopify-negative-stock').toString().replace('continue', 'deny');
    expect(await runTwice(file)).toContain('Negative stock becomes 0: row 2 (-2)');
    expect(await variantsOf('elm-stool')).toMatchObject([{ stock: 0, backorder: false }]);
  });

  test.each(['shopify', ''])(
    'with no quantity and a tracker of %j, stays or is not counted',
    async (tracker) => {
      await run(csvOf(size('S', { 'Variant Inventory Qty': 3 })));
      const tracked = { 'Variant Inventory Tracker': tracker, 'Variant Inventory Policy': 'deny' };
      expect(await runTwice(csvOf(size('S', tracked), size('M', tracked)))).toContain(
        'gives no count',
      );
      expect(await variantsOf('cap')).toMatchObject([{ stock: 3 }, { stock: null }]);
    },
  );

  test.each(['simple', 'shopify'])('comes back from our %s export as it was', async (layout) => {
    await run(sample('shopify-untracked'));
    await run(sample('shopify-negative-stock'));
    await run(csvOf({ ...cap, Vendor: 'Felt & Co', Tags: 'wool, winter' }));
    const everything = async () => (await allProducts()).map(({ id, ...product }) => product);
    const [before, file] = [await everything(), await exported(layout)];
    expect((await run(file)).counts).toMatchObject({ changed: 0, unchanged: 5 });
    await emptyCatalog();
    await run(file);
    expect(await everything()).toEqual(before);
    expect(await saved('cap')).toMatchObject({ vendor: 'Felt & Co', tags: ['wool', 'winter'] });
  });
});

test.each([
  ['shopify-zero-price', 'wood-swatch', { variants: [{ prices: {} }] }, 'zero, so not for sale'],
  ['shopify-mixed-shipping', 'knot-book', { ships: true, variants: [{}, {}] }, 'all are shipped'],
  ['shopify-not-taxable', 'rye-loaf', { taxClass: 'none' }, ''],
  [
    'shopify-list-paragraphs',
    'cork-mat',
    { description: { en: '• Wipes clean\n• Lies flat' }, category: { name: { en: 'Mats' } } },
    'not counted',
  ],
])('%s is imported', async (name, slug, product, note) => {
  expect(await runTwice(sample(name))).toContain(note);
  expect(await saved(slug)).toMatchObject(product);
});

test('a price of zero takes a variant off sale', async () => {
  await run(csvOf(cap));
  await runTwice(csvOf({ ...cap, 'Variant Price': '0.00' }));
  expect((await variantsOf('cap'))[0].prices).toEqual({});
});

test('what is past a limit is cut to it', async () => {
  const long = { Title: '🧢'.repeat(200), 'Body (HTML)': `<p>${'word '.repeat(5000)}</p>` };
  const rows = Array.from({ length: 260 }, (_, n) => ({
    ...size(`No. ${n}`, long),
    ...(n > 0 && { 'Body (HTML)': '' }),
    'Image Src': `https://images.example/${n}.jpg`,
  }));
  const notes = await runTwice(csvOf(...rows));
  expect(notes).toContain('Pictures after the first 50 are left out (210)');
  expect(notes).toContain('250 variants at most (10): rows 252 (No. 250)');
  expect(notes).toContain('Body (HTML) is too long');
  const { title, description, images, variants } = await saved('cap');
  expect(title.en).toBe(`${'🧢'.repeat(127)}…`);
  expect([description.en.length, images.length, variants.length]).toEqual([20_000, 50, 250]);
});

test.each([
  [{ Type: 'Caps', 'Product Category': 'Clothing > Hats' }, 'Caps'],
  [{ Type: '', 'Product Category': 'Clothing > Hats' }, 'Hats'],
  [{ 'Standardized Product Type': 'Clothing > Hats', 'Custom Product Type': 'Caps' }, 'Caps'],
  [{ 'Product Category': 'Uncategorized', Collection: 'Winter' }, 'Winter'],
  [{ 'Google Shopping / Google Product Category': '173' }, undefined],
])('%j gives the category %s', async (cells, name) => {
  await runTwice(csvOf({ ...cap, ...cells }));
  expect((await saved('cap')).category?.name.en).toBe(name);
});

test('products whose handles differ only in accents or signs stay apart', async () => {
  await runTwice(csvOf(...['café', 'cafe', '☕'].map((Handle) => ({ ...cap, Handle }))));
  expect((await allProducts()).map(({ slug }) => slug)).toEqual([
    expect.stringMatching(/^cafe-\w{6}$/),
    'cafe',
    expect.stringMatching(/^\w{6}$/),
  ]);
});

test('a gift card is skipped by name', async () => {
  const voucher = { ...cap, Handle: 'voucher', Title: 'Voucher', 'Gift Card': 'true' };
  expect(await runTwice(csvOf(cap, voucher))).toContain('no gift cards: row 3 (Voucher)');
  expect(await saved('voucher')).toBeUndefined();
});

test.each([
  ['two prices for one variant', [size('S'), size('S', { 'Variant Price': '8.00' })], 'sku'],
  ['two titles for one handle', [size('S'), size('M', { Title: 'Hat' })], 'Title'],
  ['a price that can be two', [{ ...cap, 'Variant Price': '1,250' }], 'Variant Price'],
])('%s is still a problem', async (_, rows, column) => {
  expect(await run(csvOf(...rows))).toMatchObject({ applied: false, problems: [{ column }] });
});

test('no odd cell refuses a file, loses a variant or changes anything the second time', async () => {
  const odd = fc.oneof(
    fc.constantFrom('', 'A', '-', '-3', '2.5', '1.2E+11', 'Default Title', 'x'.repeat(300), '\x1b'),
    fc.string({ unit: 'grapheme', maxLength: 12 }).filter((text) => !/^[\d.,]+$|\0/.test(text)),
  );
  const headings = [
    ...['Body (HTML)', 'Vendor', 'Type', 'Tags', 'Published', 'Option2 Name', 'Option2 Value'],
    ...['Variant SKU', 'Variant Inventory Tracker', 'Variant Inventory Qty', 'Variant Taxable'],
    ...['Variant Inventory Policy', 'Variant Compare At Price', 'Variant Requires Shipping'],
    ...['Image Src', 'Image Position', 'Image Alt Text', 'Variant Image', 'Status'],
  ];
  const row = fc.record(Object.fromEntries(headings.map((heading) => [heading, odd])));
  const check = fc.asyncProperty(fc.array(row, { minLength: 3, maxLength: 3 }), async (rows) => {
    await emptyCatalog();
    const handles = ['cap', 'cap', 'hat'];
    await runTwice(
      csvOf(...rows.map((cells, n) => size(`${n}`, { ...cells, Handle: handles[n] }))),
    );
    expect((await allProducts()).map(({ variants }) => variants.length)).toEqual([2, 1]);
  });
  await fc.assert(check, { seed: 15, numRuns: 40 });
});
