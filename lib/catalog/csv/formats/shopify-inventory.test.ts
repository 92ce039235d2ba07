import { expect, test } from 'vitest';
import { run, runTwice, sample, saved } from '@/test/catalog-import';
import { useDatabase } from '@/test/database';

useDatabase({ seed: true });

const start = 'Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO';
const counts = 'Location,Available (not editable),On hand (current),On hand (new)';
const stockOf = async (slug) => (await saved(slug)).variants.map(({ stock }) => stock);

test('sets the stock, and nothing else', async () => {
  const before = await saved('everyday-mug');
  await runTwice(sample('shopify-inventory-export').toString().replace('Everyday Mug', 'Renamed'));
  const variants = [{ ...before.variants[0], stock: 7, stockBefore: 7 }];
  expect(await saved('everyday-mug')).toEqual({
    ...before,
    variants,
    revision: before.revision + 1,
  });
});

test.each([
  ['what is available', counts, ['Shed,5,7,'], 5],
  ['a new count, less what is promised', counts, ['Shed,5,7,12'], 10],
  ['every location', counts, ['Shed,3,3,', 'Stall,1,1,', 'Van,not stocked,not stocked,'], 4],
  ['the older headings', 'Location,Committed,Available,On hand', ['Shed,1,8,9'], 8],
  ['a column for each location', 'Shed,Stall,Van', ['9,2,not stocked'], 11],
])('counts %s', async (_, headings, rows, stock) => {
  const lines = rows.map((row) => `everyday-mug,Mug,Title,Default Title,,,,${row}`);
  await runTwice([`${start},${headings}`, ...lines].join('\n'));
  expect(await stockOf('everyday-mug')).toEqual([stock]);
});

test('finds variants whose SKU was shared, and skips by name what the shop lacks', async () => {
  await run(sample('shopify-shared-sku'));
  const rows = [
    'felt-cap,Felt Cap,Size,M,FC-1,,,1',
    'felt-cap,Felt Cap,Size,S,FC-1,,,2',
    'oar,Oar,,,,,,3',
  ];
  const notes = await runTwice([`${start},Shed`, ...rows].join('\n'));
  expect(await stockOf('felt-cap')).toEqual([2, 1]);
  expect(notes).toContain('no such variant: row 4 (Oar)');
});

test('an inventory of which the shop has nothing is a problem', async () => {
  const { problems } = await run(`${start},${counts}\noar,Oar,,,OAR,,,Shed,1,1,`);
  expect(problems).toMatchObject([
    { message: expect.stringContaining('Import the products first') },
  ]);
});
