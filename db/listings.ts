import { inLanguage } from '@/lib/localized';
import { regionNames, regions } from '@/lib/regions';
import { toSearchText } from '@/lib/search-text';
import type { ProductDraft } from './product-drafts';
import type { listings } from './schema/catalog';

const HEAD_START = 1e9;

/** What lists will filter and sort this product by, in each region where it is for sale. */
export function listingsOf(
  product: ProductDraft,
  position: number,
): (typeof listings.$inferInsert)[] {
  if (!product.published) return [];
  return regionNames.flatMap((region) => {
    const { currency, language } = regions[region];
    const amounts = product.variants.flatMap(({ prices }) => prices[currency]?.amount ?? []);
    if (amounts.length === 0) return [];

    return {
      productId: product.id,
      region,
      kind: product.kind,
      category: product.category?.slug,
      rank: product.featured ? position - HEAD_START : position,
      price: Math.min(...amounts),
      sortTitle: toSearchText(inLanguage(product.title, language)),
    };
  });
}

/** What the merchant finds it by, in every language and whether or not it is for sale. */
export function keywordsOf({ slug, title, category, variants }: ProductDraft): string {
  const names = [title, category?.name ?? {}].flatMap((text) => Object.values(text));
  return toSearchText([slug, ...names, ...variants.map(({ sku }) => sku)].join(' '));
}
