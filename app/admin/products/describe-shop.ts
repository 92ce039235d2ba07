import type { Shop } from '@/components/admin/products/editing';
import { downloadNames } from '@/db/catalog-files';
import { allCategories } from '@/db/product-drafts';
import { taxClasses } from '@/lib/pricing/store';
import { settings } from '@/lib/settings';

/** What the editor has to know of the shop around the product. */
export async function describeShop(): Promise<Shop> {
  const { language, currency } = settings();
  const downloads = Object.fromEntries(await downloadNames());
  return {
    language,
    currency,
    categories: await allCategories(),
    taxClasses: taxClasses(),
    downloads,
  };
}
