import { beforeEach, expect, test } from 'vitest';
import {
  allProducts,
  csvOf,
  emptyCatalog,
  run,
  runTwice,
  sample,
  saved,
} from '@/test/catalog-import';
import { useDatabase } from '@/test/database';

useDatabase();
beforeEach(emptyCatalog);

const box = { ID: 1, Type: 'simple', SKU: 'BOX', Name: 'Box', 'Regular price': '15' };
const bag = { ID: 2, Type: 'variable', Name: 'Bag', 'Attribute 1 name': 'Size' };
const variation = (label, more = {}) => ({
  ...{ Type: 'variation', Name: `Bag - ${label}`, Parent: 'id:2', 'Regular price': '9' },
  ...{ 'Attribute 1 name': 'Size', 'Attribute 1 value(s)': label, ...more },
});
const variantsOf = async (slug) => (await saved(slug)).variants;

test('reads simple and variable products', async () => {
  await runTwice(sample('woocommerce'));
  expect(await allProducts()).toMatchObject([
    {
      slug: 'pine-box',
      category: { slug: 'boxes' },
      variants: [{ sku: 'PB-1', stock: 5, prices: { USD: { amount: 1200, compareAt: 1500 } } }],
    },
    {
      title: { en: 'Linen Bag' },
      options: [{ en: 'Size' }],
      variants: [
        { sku: 'LB-S', stock: 3, options: [{ en: 'S' }], prices: { USD: { amount: 900 } } },
      ],
    },
  ]);
});

test('a variation goes to the product with that SKU, though another has it as its ID', async () => {
  const belt = { ...bag, ID: 3, SKU: '2', Name: 'Belt' };
  await runTwice(csvOf(bag, belt, variation('S'), variation('L', { Parent: '2' })));
  expect(await variantsOf('bag')).toMatchObject([{ options: [{ en: 'S' }] }]);
  expect(await variantsOf('belt')).toMatchObject([{ options: [{ en: 'L' }] }]);
});

test('says so when a product keeps its stock although the file has it as out of stock', async () => {
  await run(csvOf({ ...box, Stock: 5 }));
  expect(await runTwice(csvOf({ ...box, 'In stock?': 0 }))).toContain('stock stays as it is');
  expect(await variantsOf('box')).toMatchObject([{ stock: 5 }]);
});

test('reads a German export', async () => {
  await runTwice(
    'ID,Typ,Artikelnummer,Name,Bestand,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)\n' +
      '1,variable,T,Tasche,,,,Größe,"S, L"\n2,variation,T-S,Tasche – S,4,"8,403361",T,Größe,S',
  );
  expect(await variantsOf('tasche')).toMatchObject([
    { stock: 4, options: [{ en: 'S' }], prices: { USD: { amount: 840 } } },
  ]);
});

test.each([
  [{ Type: 'grouped' }, 'no grouped products'],
  [{ Type: 'external' }, 'no external products'],
  [{ Type: 'variable' }, 'none of its variations'],
  [{ Type: 'variation', Parent: 'id:99' }, 'product is not in the file'],
])('skips %j by name', async (cells, cause) => {
  const notes = await runTwice(csvOf(box, { ...box, ID: 5, SKU: 'SET', Name: 'Set', ...cells }));
  expect(notes).toContain(`${cause}: row 3 (Set)`);
  expect(await allProducts()).toHaveLength(1);
});

test.each([
  [{ Type: 'simple, downloadable, virtual' }, { kind: 'digital', published: false }],
  [{ Type: 'simple, virtual' }, { kind: 'digital' }],
  [{ Type: 'simple, downloadable' }, { kind: 'physical', published: true }],
  [{ Published: '-1' }, { published: false }],
  [{ Published: '1.0' }, { published: true }],
  [{ 'Tax status': 'none' }, { taxClass: 'none' }],
  [{ 'Tax class': 'reduced-rate' }, { taxClass: 'reduced' }],
  [{ 'Tax class': 'luxury' }, { taxClass: 'standard' }],
  [{ Name: 'Box &amp; <Lid>' }, { title: { en: 'Box & <Lid>' } }],
  [
    { Categories: 'Sale, Home > Pots\\, Pans', Tags: 'oak', Brands: 'Joiner' },
    { category: { name: { en: 'Pots, Pans' } }, tags: ['oak', 'Sale'], vendor: 'Joiner' },
  ],
  [
    { Images: 'http://images.example/w_1,h_2/a.jpg, b.jpg' },
    { images: [{ src: 'https://images.example/w_1,h_2/a.jpg' }] },
  ],
  [
    {
      'Short description': 'Small.',
      Description:
        '[vc_row]One\\nline\\n\\nTwo\\n<ul>\\n \t<li>Oak</li>\\n \t<li>Ash</li>\\n</ul>[/vc_row]',
    },
    { description: { en: 'Small.\n\nOne\nline\n\nTwo\n\n• Oak\n• Ash' } },
  ],
])('%j gives %j', async (cells, product) => {
  await runTwice(csvOf({ ...box, ...cells }));
  expect(await allProducts()).toMatchObject([product]);
});

test.each([
  [{ 'In stock?': '1', Stock: '' }, null, false],
  [{ 'In stock?': '0', Stock: '' }, 0, false],
  [{ 'In stock?': 'backorder', Stock: '' }, 0, true],
  [{ Stock: "'-2", 'Backorders allowed?': 'notify' }, -2, true],
  [{ Stock: '-2', 'Backorders allowed?': '0' }, 0, false],
])('%j is a stock of %s', async (cells, stock, backorder) => {
  await runTwice(csvOf({ ...box, ...cells }).replace("''", "'"));
  expect(await variantsOf('box')).toMatchObject([{ stock, backorder }]);
});

test.each([
  ['2001-01-01 0:00:00', '2999-01-01 23:59:59', 1200],
  ['', '2001-01-01 23:59:59', 1500],
  ['2999-01-01 0:00:00', '', 1500],
  ['1/2/01', '', 1500],
])('a sale from %j to %j sells at %i, with a note', async (starts, ends, amount) => {
  const sale = {
    'Sale price': '12',
    'Date sale price starts': starts,
    'Date sale price ends': ends,
  };
  expect(await runTwice(csvOf({ ...box, ...sale }))).toMatch(/sale/i);
  expect(await variantsOf('box')).toMatchObject([{ prices: { USD: { amount } } }]);
});

test('variations that share their product’s stock never have more than it', async () => {
  await runTwice(csvOf(variation('S'), variation('M', { Stock: 'parent' }), { ...bag, Stock: 5 }));
  expect(await variantsOf('bag')).toMatchObject([{ stock: 3 }, { stock: 2 }]);
});

test('a disabled, an open and a repeated variation are all kept', async () => {
  await runTwice(csvOf(bag, variation('S', { Published: 0 }), variation(''), variation('S')));
  const variants = await variantsOf('bag');
  expect(variants.map(({ options, prices }) => [options[0].en, prices.USD?.amount])).toEqual([
    ['S', undefined],
    ['Any', 900],
    ['S (2)', 900],
  ]);
});

test('options after the third are joined to it', async () => {
  const more = [2, 3, 4].flatMap((n) => [
    [`Attribute ${n} name`, `N${n}`],
    [`Attribute ${n} value(s)`, `v${n}`],
  ]);
  await runTwice(csvOf(bag, variation('S', Object.fromEntries(more))));
  expect(await saved('bag')).toMatchObject({
    options: [{}, {}, { en: 'N3 / N4' }],
    variants: [{ options: [{}, {}, { en: 'v3 / v4' }] }],
  });
});

test('products of one name or one SKU stay apart, and a renamed one keeps its address', async () => {
  await runTwice(csvOf(box, { ...box, ID: 7, SKU: '' }, { ...box, ID: 8, Name: 'Crate' }));
  await run(csvOf({ ...box, Name: 'Chest' }));
  const products = await allProducts();
  expect(products.map(({ slug, title }) => `${slug} ${title.en}`)).toEqual([
    'box Chest',
    'box-7 Box',
    'crate Crate',
  ]);
});

test('a product without a name is skipped, but a file without names is a problem', async () => {
  const nameless = { ...box, ID: 9, SKU: 'X', Name: '' };
  expect(await runTwice(csvOf(box, nameless))).toContain('no title: row 3');
  expect((await run(csvOf(nameless))).problems).toMatchObject([{ column: 'Name' }]);
});

test('an export of SKUs and prices alone updates variations', async () => {
  await run(csvOf(bag, variation('S', { SKU: 'B-S' }), variation('M', { SKU: 'B-M' })));
  await runTwice('SKU,Regular price\nB-S,10\nB-M,11');
  expect((await variantsOf('bag')).map(({ prices }) => prices.USD.amount)).toEqual([1000, 1100]);
});
