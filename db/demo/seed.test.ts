import { expect, test } from 'vitest';
import { useDatabase } from '@/test/database';
import { readCatalogVersion } from '../catalog';
import { saveProducts } from '../catalog-edits';
import { findDraft, searchDrafts } from '../product-drafts';
import { emptyDemoCatalog, seedDemoCatalog } from './seed';

useDatabase({ seed: true });

test('seeding again changes nothing', async () => {
  const version = await readCatalogVersion();
  await seedDemoCatalog();
  expect(await readCatalogVersion()).toBe(version);
});

test('emptying spares the merchant’s products, and the demo stays away', async () => {
  const mug = await findDraft('demo-everyday-mug');
  const variants = [{ ...mug.variants[0], sku: 'OURS' }];
  await saveProducts([{ ...mug, id: 'ours', slug: 'ours', variants }]);

  expect(await emptyDemoCatalog()).toBe(25);
  await seedDemoCatalog();
  expect(await searchDrafts('', 0, 50)).toMatchObject([{ slug: 'ours' }]);
});
