import { describe, expect, onTestFinished, test } from 'vitest';
import { readCatalogVersion } from '@/db/catalog';
import { emptyDemoCatalog } from '@/db/demo/seed';
import { allDrafts } from '@/db/product-drafts';
import { exported, run, sample, saved } from '@/test/catalog-import';
import { changeSettings, useDatabase } from '@/test/database';
import { importCatalog } from './import';
import { noteRows } from './notes';

describe('importing', () => {
  useDatabase({ seed: true });

  test('previews without changing anything, then imports our own columns', async () => {
    const version = await readCatalogVersion();
    const preview = await run(sample('simple'), { apply: false });
    expect(preview.counts).toEqual({ added: 2, changed: 0, unchanged: 0, problems: 0 });
    expect(await readCatalogVersion()).toBe(version);

    await run(sample('simple'));
    expect(await readCatalogVersion()).not.toBe(version);
    expect(await saved('creme-jug')).toMatchObject({
      title: { en: 'Crème Jug' },
      category: { slug: 'tableware' },
      variants: [
        { sku: '00123', stock: 40, prices: { USD: { amount: 1250, compareAt: 1500 } } },
        { sku: '00124', stock: 1200, options: [{ en: 'Weiß' }] },
      ],
    });
  });

  test('reads Shopify’s columns in the shop’s language and currency', async () => {
    onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'jp' }));
    await run(sample('shopify'));
    expect(await saved('yunomi')).toMatchObject({
      description: { ja: '手びねりの湯のみです。\n\n• 電子レンジ可\n• 箱 & 説明書' },
      images: [{ alt: { ja: '正面' } }, { alt: { ja: '裏側' } }, { alt: {} }],
      variants: [{ sku: '00451', prices: { JPY: { amount: 1980 } } }, { sku: '00452' }],
    });
    expect(await saved('chasaji')).toMatchObject({ published: false, options: [] });
    expect((await run(sample('shopify'))).counts).toMatchObject({ changed: 0, unchanged: 2 });
  });

  test('changes only what the file gives', async () => {
    const before = await saved('breakfast-bowl');
    const { preview } = await run('SKU;Stock;Price\nBOWL-OAT;12;');
    expect(preview[0].details).toEqual([
      'BOWL-OAT: $28.00, 12 in stock (was $28.00, 300 in stock)',
    ]);
    before.variants[1] = { ...before.variants[1], stock: 12, stockBefore: 12 };
    expect(await saved('breakfast-bowl')).toEqual({ ...before, revision: before.revision + 1 });
  });

  test('names row, column and cause of each problem, and imports nothing', async () => {
    const rows = [
      'Title,SKU,Price,Stock,Handle',
      'Fine,A1,5,1',
      'Jug,A2,€5,-1',
      'Pot,1.2E+11,0,1',
      'Pan,KETTLE,5,1,pan',
      'Lid,A1,5,1',
      'Fine,A3,5,1',
      'Esc\x1bape,A4,5,1',
    ];
    const report = await run(rows.join('\n'));
    expect(
      report.problems.map(({ row, column, message }) => `${row} ${column}: ${message}`),
    ).toEqual([
      '3 Price: "€5" is not an amount in USD. Write it as in 12.50.',
      '3 Stock: Only what is sold past zero can have stock below zero.',
      '4 SKU: A spreadsheet has rounded this SKU to 1.2E+11. Format the column as text.',
      '4 Price: A price is more than 0 and at most 1000000.00 USD.',
      '5 SKU: KETTLE belongs to another product, gooseneck-kettle.',
      '6 SKU: A1 belongs to another product, fine.',
      '7 SKU: A3 and A1 are variants of one product, so they need options that differ.',
      '8 Title: This has an invisible control character in it. Type it again.',
    ]);
    expect(await saved('fine')).toBeUndefined();
  });

  test('refuses an ambiguous number until the decimal mark is chosen', async () => {
    const file = 'title;sku;price;stock\nBench;BENCH;1.250;2.000';
    expect((await run(file)).problems.map(({ column }) => column)).toEqual(['stock', 'price']);
    for (const [decimal, amount, stock] of [
      ['comma', 125_000, 2000],
      ['point', 125, 2],
    ]) {
      await run(file, { decimal });
      expect((await saved('bench')).variants).toMatchObject([
        { stock, prices: { USD: { amount } } },
      ]);
    }
  });

  test('keeps a digital product as a draft until it has its file', async () => {
    const { notes } = await run('title,sku,price,stock,kind\nZine,ZINE,3,10,digital');
    expect(notes).toEqual(['Digital, so kept as a draft until its file is uploaded: row 2.']);
    expect(await saved('zine')).toMatchObject({ ships: false, published: false });
  });

  test('knows other names for a column, unless ours is there too', async () => {
    await run(sample('product-name-heading'));
    expect(await saved('elm-stool')).toMatchObject({ variants: [{ sku: 'ES-1', stock: 2 }] });
    const { ignoredColumns } = await run('Product Name,Title,SKU\nOther,Elm Stool,ES-1');
    expect(ignoredColumns).toEqual(['Product Name']);
  });

  test.each([
    'Total,,43.00,11',
    ',Grand total:,43.00,',
    'Summe,,,11',
    '合計,,43,11',
    'All,,43,11',
    'Total,2,43,11',
    'Total,TOTAL,43,11',
  ])('skips the row of totals %s', async (row) => {
    const file = sample('total-row').toString().replace('Total,,43.00,11', row);
    const { notes, counts } = await run(file, { apply: false });
    expect(notes).toContainEqual(expect.stringContaining('row of totals: row 4'));
    expect(counts.added + counts.changed + counts.unchanged).toBe(2);
  });

  test.each(['Total,TOT-1,43.00,11', 'Total,2,8.00,3', 'Total Care Oil,,8.00,3'])(
    'takes %s for a product',
    async (row) => {
      const file = sample('total-row').toString().replace('Total,,43.00,11', row);
      const { preview } = await run(file, { apply: false });
      expect(preview.at(-1).title).toBe(row.split(',')[0]);
    },
  );

  test('publishes no new products from a file whose prices were not found', async () => {
    expect(await run('title,sku,Cost,stock\nOar,OAR,5,1')).toMatchObject({
      applied: false,
      problems: [{ message: expect.stringContaining('No prices were found') }],
      notes: ['Columns not read: Cost.'],
    });
    expect((await run('title,sku,published\nOar,OAR,no')).applied).toBe(true);
  });

  test('groups notes by kind, and has them all', async () => {
    const rows = Array.from({ length: 30 }, (_, n) => `Peg ${n},P-${n},1,0`);
    const report = await run(['title,sku,price,stock', ...rows].join('\n'), { apply: false });
    expect(report.notes).toEqual([
      expect.stringMatching(/sold out \(30\): rows 2, .* and 18 more/),
    ]);
    expect(noteRows(report.noteGroups, []).at(30)).toEqual([expect.any(String), 31, 'Peg 29', '']);
  });

  test('takes more rows than fit in one statement', async () => {
    const rows = Array.from({ length: 1200 }, (_, n) => `Tile ${n},TILE-${n},2.50,${n}`);
    expect((await run(['title,sku,price,stock', ...rows].join('\n'))).counts.added).toBe(1200);
    expect((await saved('tile-1199')).variants).toMatchObject([{ stock: 1199 }]);
  });

  test.each([
    ['too-large', Buffer.alloc(20 * 1024 * 1024 + 1)],
    ['too-many-rows', `sku,stock\n${'A,1\n'.repeat(50_001)}`],
    ['duplicate-column', 'sku,price,price_usd\nA,1,2'],
    ['no-rows', 'sku,price'],
  ])('refuses with %s', async (code, file) => {
    expect(await importCatalog(Buffer.from(file))).toMatchObject({ ok: false, code });
  });
});

describe('exporting', () => {
  useDatabase({ seed: true });

  test.each(['simple', 'shopify'])('in the %s columns imports with no change', async (layout) => {
    const { counts } = await run(await exported(layout));
    expect(counts).toEqual({ added: 0, changed: 0, unchanged: 25, problems: 0 });
  });

  test('loses nothing of a catalogue, in whichever region it is read', async () => {
    async function everything() {
      const products = [];
      for await (const { id, revision, ...product } of allDrafts()) products.push(product);
      return products;
    }
    const [before, file] = [await everything(), await exported('simple')];
    await emptyDemoCatalog();
    expect(await everything()).toEqual([]);

    onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'de' }));
    await run(file);
    expect(await everything()).toEqual(before);
  });
});
