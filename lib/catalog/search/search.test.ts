import { describe, expect, test } from 'vitest';
import { deleteProducts, saveProducts } from '@/db/catalog-edits';
import { findDraft } from '@/db/product-drafts';
import { useDatabase } from '@/test/database';
import { browse, listPath, type ListQuery } from '../browse';

async function slugs(q: string, rest: ListQuery = {}, pageSize = 100) {
  return (await browse({ q, ...rest }, pageSize)).products.map(({ slug }) => slug);
}

function findsFirst(cases: [query: string, slug: string][]) {
  test.each(cases)('%s finds %s first', async (q, slug) => {
    expect((await slugs(q))[0]).toBe(slug);
  });
}

describe('in English', () => {
  useDatabase({ seed: true });

  findsFirst([
    ['mugs', 'everyday-mug'],
    ['kettles', 'gooseneck-kettle'],
    ['kettel', 'gooseneck-kettle'],
    ['kettels', 'gooseneck-kettle'],
    ['ketle', 'gooseneck-kettle'],
    ['grindr', 'hand-grinder'],
    ['mgu', 'everyday-mug'],
    ['goose', 'gooseneck-kettle'],
    ['tea pot', 'wood-fired-teapot'],
    ['wood firing', 'wood-fired-teapot'],
    ['a bowl for the breakfast', 'breakfast-bowl'],
    ['breakfastbowl', 'breakfast-bowl'],
    ['poridge', 'breakfast-bowl'],
    ['BOWL-INDIGO', 'breakfast-bowl'],
    ['vasebud', 'bud-vase'],
    ['sage bowls', 'breakfast-bowl'],
  ]);

  test('filters and pages keep the order of relevance, and a sort replaces it', async () => {
    const all = await slugs('coffee');
    const pages = await Promise.all([1, 2, 3, 4].map((page) => slugs('coffee', { page }, 7)));
    expect(pages.flat()).toEqual(all);
    const ceramics = await slugs('coffee', { category: 'ceramics' });
    expect(ceramics).toEqual(['coffee-canister', 'espresso-cups']);
    expect(await slugs('coffee', { category: 'ceramics', sort: 'price-asc' })).toEqual(
      ceramics.toReversed(),
    );
    expect(listPath({ q: 'coffee', sort: 'featured' })).toBe('/search?q=coffee&sort=featured');
  });

  test('an edit shows at once, also to searches that overlap', async () => {
    const vase = (await findDraft('demo-bud-vase'))!;
    await saveProducts([{ ...vase, vendor: 'Fictional Potters', tags: ['ikebana'] }]);
    expect(await Promise.all([slugs('potters fictional'), slugs('ikebana')])).toEqual([
      ['bud-vase'],
      ['bud-vase'],
    ]);
    await saveProducts([{ ...vase, category: { slug: 'ceramics', name: { en: 'Crockery' } } }]);
    expect(await slugs('ikebana')).toEqual([]);
    expect(await slugs('crockery')).toContain('everyday-mug');

    await saveProducts([{ ...vase, published: false }]);
    await deleteProducts(['demo-breakfast-bowl']);
    expect((await browse({ q: 'roadside' })).total).toBe(0);
    expect((await browse({ q: 'porridge' })).total).toBe(0);
  });
});

describe('in German', () => {
  useDatabase({ seed: true, env: { AMAZON_PAY_REGION: 'de' } });
  findsFirst([
    ['Frühstücksschale', 'breakfast-bowl'],
    ['fruehstuecksschale', 'breakfast-bowl'],
    ['fruhstuck', 'breakfast-bowl'],
    ['Schalen', 'breakfast-bowl'],
    ['Becher', 'everyday-mug'],
    ['Bechre', 'everyday-mug'],
    ['Tasse', 'espresso-cups'],
    ['Muehlen', 'hand-grinder'],
    ['Teekannen', 'wood-fired-teapot'],
    ['Steinzeugbecher', 'everyday-mug'],
  ]);
});

describe('in Japanese', () => {
  useDatabase({ seed: true, env: { AMAZON_PAY_REGION: 'jp' } });
  findsFirst([
    ['まぐ', 'everyday-mug'],
    ['ﾏｸﾞ', 'everyday-mug'],
    ['きゃにすたー', 'coffee-canister'],
    ['土瓶', 'wood-fired-teapot'],
    ['陶器のマグ', 'everyday-mug'],
    ['ボウル　セージ', 'breakfast-bowl'],
    ['ＶＡＳＥ－ＢＵＤ', 'bud-vase'],
  ]);
});
