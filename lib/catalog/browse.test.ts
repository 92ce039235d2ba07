import { expect, it } from 'vitest';
import { takeStock } from '@/db/stock';
import { useDatabase } from '@/test/database';
import { browse, listPath, readListQuery, sorts, type ListQuery } from './browse';
import { productJsonLd } from './json-ld';
import { getProduct, listRelatedProducts } from './products';
import { switchOption } from './variants';

useDatabase({ seed: true });

async function slugs(query: ListQuery, pageSize = 100) {
  return (await browse(query, pageSize)).products.map(({ slug }) => slug);
}

it('finds what has every word, in any case and order', async () => {
  expect(await slugs({ q: ' KETTLE gooseneck ' })).toContain('gooseneck-kettle');
  expect(await slugs({ q: 'gooseneck apron' })).toEqual([]);
});

it.each(['%', '_', "'", '\\'])('takes %s for text, not for a pattern', async (q) => {
  expect(await slugs({ q })).toEqual([]);
});

it('combines filters, and sorts by the lowest price', async () => {
  expect(await slugs({ category: 'brewing', price: 'high', sort: 'price-desc' })).toEqual([
    'hand-grinder',
    'gooseneck-kettle',
  ]);
});

it('hides what has sold out only when asked to', async () => {
  await takeStock([{ sku: 'VASE-BUD', quantity: 3 }]);
  expect(await slugs({})).toContain('bud-vase');
  expect(await slugs({ stock: 'in' })).not.toContain('bud-vase');
  expect(await slugs({ stock: 'in' })).toContain('breakfast-bowl');
});

it.each(sorts)('shows each product on exactly one page, sorted by %s', async (sort) => {
  const pages = await Promise.all([1, 2, 3, 4].map((page) => slugs({ sort, page }, 8)));
  expect(pages.flat()).toEqual(await slugs({ sort }));
});

it('drops from an address whatever makes no sense', () => {
  const query = readListQuery(new URLSearchParams('page=-1&sort=x&kind=digital&utm=1&price=9'));
  expect(listPath(query)).toBe('/products?kind=digital');
});

it('relates a product to others, never to itself', async () => {
  const related = await listRelatedProducts((await getProduct('demo-pour-over-guide'))!, 4);
  const others = new Set(related.map(({ slug }) => slug));
  expect(others.size).toBe(4);
  expect(others).not.toContain('pour-over-guide');
});

it('keeps the other options when one is switched, if that combination is made', async () => {
  const { variants } = (await getProduct('demo-house-blend'))!;
  const filter = variants.find(({ options }) => options.join() === '250 g,Filter')!;
  expect(switchOption(variants, filter, 0, '1 kg').options).toEqual(['1 kg', 'Filter']);

  const fewer = variants.filter(({ options }) => options.join() !== '1 kg,Filter');
  expect(switchOption(fewer, filter, 0, '1 kg').options).toEqual(['1 kg', 'Whole bean']);
});

it('writes structured data that cannot end its script element', async () => {
  const title = '</script><script>alert(1)</script>';
  const text = productJsonLd({ ...(await getProduct('demo-everyday-mug'))!, title });
  expect(text).not.toContain('<');
  expect(JSON.parse(text)).toMatchObject({ name: title, offers: [{ price: '24.00' }] });
});
