import type { MetadataRoute } from 'next';
import { currentEdition } from '@/lib/catalog/edition';
import { categoryPath, productPath } from '@/lib/catalog/paths';
import { legalPages } from '@/lib/legal/pages';
import { settings } from '@/lib/settings';

export const dynamic = 'force-dynamic';

// The most that the sitemap protocol allows in one file.
const MAX_ADDRESSES = 50_000;

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const { categories, productIds } = await currentEdition();
  const paths = [
    ...['/', '/products', ...legalPages.map((name) => `/${name}`)],
    ...Array.from(categories.keys(), categoryPath),
    ...Array.from(productIds.keys(), productPath),
  ];
  return paths.slice(0, MAX_ADDRESSES).map((path) => ({ url: settings().appUrl + path }));
}
