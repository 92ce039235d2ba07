import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { saveProducts } from '@/db/catalog-edits';
import { findDraftsBySlug } from '@/db/product-drafts';
import { writeCsv } from '@/lib/csv/write';
import { useDatabase } from '@/test/database';
import { succeeded } from '@/test/orders';
import { catalogRows } from './export';
import { importCatalog } from './import';

useDatabase({ seed: true });

const run = async (file) =>
  succeeded(await importCatalog(Buffer.from(file), { apply: true })).report;
const classOf = async (slug) => (await findDraftsBySlug([slug]))[0]?.taxClass;

test.each([
  ['tax_class', '', 'standard'],
  ['tax_class', 'None', 'none'],
  ['Tax class', 'Reduced', 'reduced'],
  ['Tax class', 'zero-rate', 'none'],
  ['Tax class', 'reduced-rate', 'reduced'],
  ['Variant Taxable', 'FALSE', 'none'],
  ['Variant Taxable', 'true', 'standard'],
  ['Charge tax', 'false', 'none'],
  ['Tax status', 'shipping', 'none'],
])('%s of %j is the class %s', async (heading, cell, taxClass) => {
  await run(`title,sku,price,${heading}\nRye Loaf,RL-1,10.00,${cell}`);
  expect(await classOf('rye-loaf')).toBe(taxClass);
});

test('an unknown class is refused, with those that there are', async () => {
  const { problems } = await run('title,sku,price,Tax Class\nOat Loaf,OL-1,10.00,luxury');
  expect(problems).toMatchObject([
    { row: 2, column: 'Tax Class', message: expect.stringContaining('standard, none, reduced') },
  ]);
});

test('a product with a taxable variant is taxed, and the import says so', async () => {
  const report = await run(
    'Handle,Title,Option1 Name,Option1 Value,Variant Price,Variant Taxable\n' +
      'bun,Bun,Size,S,1.00,false\nbun,,,L,2.00,true',
  );
  expect(await classOf('bun')).toBe('standard');
  expect(JSON.stringify(report)).toContain('Only some variants are taxable');
});

test.each(['simple', 'shopify'])(
  'a %s export keeps each class, even a dropped one',
  async (layout) => {
    const [bowl, mug] = await findDraftsBySlug(['breakfast-bowl', 'everyday-mug']);
    await saveProducts([
      { ...bowl, taxClass: 'none' },
      { ...mug, taxClass: 'dropped' },
    ]);
    const { counts } = await run(await buffer(writeCsv(catalogRows(layout))));
    expect(counts.problems).toBe(0);
    const classes = await Promise.all([bowl.slug, mug.slug, 'house-blend'].map(classOf));
    expect(classes).toEqual(['none', 'dropped', 'reduced']);
  },
);
