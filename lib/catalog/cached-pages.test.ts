import { expect, it, onTestFinished } from 'vitest';
import { saveProducts } from '@/db/catalog-edits';
import { findDraft } from '@/db/product-drafts';
import { takeStock } from '@/db/stock';
import { changeSettings, useDatabase } from '@/test/database';
import { findCachedRoute, fromListSegment, uncachedListPath } from './cached-pages';
import { productPath } from './paths';

useDatabase({ seed: true });

function routeOf(path: string) {
  return findCachedRoute(new URL(path, 'http://localhost'));
}

it('caches a list once, however its address is spelt', async () => {
  const route = await routeOf('/categories/coffee?sort=name&stock=in');
  expect(await routeOf('/categories/coffee?utm=1&stock=in&page=1&sort=name')).toBe(route);
  expect(fromListSegment(route!.split('/').at(-1)!)).toEqual({
    category: 'coffee',
    sort: 'name',
    stock: 'in',
  });
});

it.each([
  '/products/no-such-thing',
  '/products/%E0%A4%A',
  '/products/everyday-mug/more',
  '/products?page=999',
  '/categories/no-such-thing',
  '/terms/more',
  '/cached/any',
])('gives %s no place in the cache', async (path) => {
  expect(await routeOf(path)).toBeNull();
});

it.each([
  ['/products?price_from=25&price_below=150.00', null],
  ['/products/everyday-mug?price_from=25.01', null],
  ['/products?price_from=25.01', '/search?price_from=25.01'],
  ['/categories/coffee?price_below=17', '/search?category=coffee&price_below=17'],
])('caches lists at round prices only: %s', (path, elsewhere) => {
  expect(uncachedListPath(new URL(path, 'http://localhost'))).toBe(elsewhere);
});

it('moves every page after an edit, but not after a sale', async () => {
  const before = await routeOf('/');
  await takeStock([{ sku: 'KETTLE', quantity: 1 }]);
  expect(await routeOf('/')).toBe(before);

  await saveProducts([{ ...(await findDraft('demo-bud-vase'))!, slug: '一輪挿し' }]);
  expect(await routeOf('/')).not.toBe(before);
  expect(await routeOf('/products/bud-vase')).toBeNull();
  expect(await routeOf(productPath('一輪挿し'))).toMatch(/\/product\/demo-bud-vase$/);
});

it('keeps regions apart', async () => {
  const american = await routeOf('/');
  onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'uk' }));
  expect(await routeOf('/')).not.toBe(american);
});
