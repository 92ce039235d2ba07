import { existsSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { allDrafts } from '@/db/product-drafts';
import { flawsOf } from '@/lib/catalog/editing/product-rules';
import { storeFaults } from '@/lib/pricing/store';
import type { Region } from '@/lib/regions';
import { store } from '@/store.config';
import { useDatabase } from '@/test/database';

// The one file that sees the shop's own store and demo. It holds whatever they say.
vi.mock('@/store.config', () => import('../../store.config'));
vi.mock('@/db/demo/catalog', () => import('../../db/demo/catalog'));

useDatabase({ seed: true });

const isMissing = (src: string) => src.startsWith('/') && !existsSync(`public${src}`);

test.each(Object.keys(store.regions) as Region[])('store.config.ts is sound in %s', (region) => {
  expect(storeFaults(region)).toEqual([]);
  expect(store.regions[region].giftWraps.filter(({ image }) => isMissing(image))).toEqual([]);
});

test('every product of the demo is sound and has its pictures', async () => {
  const faults = [];
  for await (const product of allDrafts()) {
    faults.push(...flawsOf(product), ...product.images.filter(({ src }) => isMissing(src)));
  }
  expect(faults).toEqual([]);
});
