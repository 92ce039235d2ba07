import { and, eq, inArray } from 'drizzle-orm';
import { inLanguage, type Localized } from '@/lib/localized';
import { regions, type Region } from '@/lib/regions';
import { db } from '../connection';
import { categories, listings, products, variants } from '../schema/catalog';

/** What a buyer can find a product by, in the region's language. */
export interface SearchDocument {
  id: string;
  rank: number;
  title: string;
  /** Its category, vendor, tags and the values of its options. */
  labels: string[];
  skus: string[];
  description: string;
}

/** For each product for sale, a text that changes whenever its document does. */
export async function findDocumentStamps(region: Region): Promise<Map<string, string>> {
  // A category is renamed by saving any one of its products.
  const shelves = await db().select().from(categories);
  const names = new Map(shelves.map(({ slug, name }) => [slug, JSON.stringify(name)]));
  const rows = await db()
    .select({ id: products.id, revision: products.revision, category: products.category })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .where(eq(listings.region, region));
  return new Map(
    rows.map(({ id, revision, category }) => [id, [revision, names.get(category ?? '')].join()]),
  );
}

export async function findDocuments(region: Region, ids: string[]): Promise<SearchDocument[]> {
  const read = (text: Localized) => inLanguage(text, regions[region].language);
  const { id, title, description, vendor, tags } = products;
  const rows = await db()
    .select({
      id,
      title,
      description,
      vendor,
      tags,
      category: categories.name,
      rank: listings.rank,
    })
    .from(products)
    .innerJoin(listings, and(eq(listings.productId, id), eq(listings.region, region)))
    .leftJoin(categories, eq(categories.slug, products.category))
    .where(inArray(id, ids));
  const documents = new Map(
    rows.map((row): [string, SearchDocument] => [
      row.id,
      {
        id: row.id,
        rank: row.rank,
        title: read(row.title),
        labels: [read(row.category ?? {}), row.vendor, ...row.tags],
        skus: [],
        description: read(row.description),
      },
    ]),
  );

  const variantRows = await db()
    .select({ productId: variants.productId, sku: variants.sku, options: variants.options })
    .from(variants)
    .where(inArray(variants.productId, ids));
  for (const { productId, sku, options } of variantRows) {
    documents.get(productId)?.skus.push(sku);
    documents.get(productId)?.labels.push(...options.map(read));
  }
  return [...documents.values()];
}
