import { downloadNames } from '@/db/catalog-files';
import { allCopies } from '@/db/picture-copies';
import { allCategories, findSkuOwners, type Category } from '@/db/product-drafts';
import { toSlug } from '../editing/typed-values';

/** What the shop and the file's earlier rows already have. Reading a product adds to it. */
export interface Known {
  /** By slug, and by each of their names as a slug. */
  categories: Map<string, Category>;
  skuOwners: Map<string, string>;
  downloads: Map<string, string>;
  /** The id of the shop's copy of a picture, by its address on another host. */
  copies: Map<string, string>;
}

export async function readKnown(): Promise<Known> {
  const categories = (await allCategories()).flatMap((category) =>
    [category.slug, ...Object.values(category.name)].map(
      (name) => [toSlug(name), category] as const,
    ),
  );
  return {
    categories: new Map(categories),
    skuOwners: await findSkuOwners(),
    downloads: await downloadNames(),
    copies: await allCopies(),
  };
}
