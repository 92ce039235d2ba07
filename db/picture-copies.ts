import { inArray, like } from 'drizzle-orm';
import { db, transaction } from './connection';
import { inBatches } from './rows';
import { imageSources, products } from './schema/catalog';

/** Each picture that is on another host, by its address, with the slugs of the products that show it. */
export async function findRemotePictures(): Promise<Map<string, string[]>> {
  const rows = await db()
    .select({ slug: products.slug, images: products.images })
    .from(products)
    .where(like(products.images, '%://%'));
  const pictures = new Map<string, string[]>();
  for (const { slug, images } of rows) {
    for (const { src } of images.filter(({ src }) => !src.startsWith('/'))) {
      pictures.set(src, [...(pictures.get(src) ?? []), slug]);
    }
  }
  return pictures;
}

/** The id of the upload that was made from each of these addresses, if one was. */
export async function findCopies(urls: string[]): Promise<Map<string, string>> {
  const copies = new Map<string, string>();
  for (const batch of inBatches(urls)) {
    const rows = await db().select().from(imageSources).where(inArray(imageSources.url, batch));
    for (const { url, imageId } of rows) copies.set(url, imageId);
  }
  return copies;
}

export async function allCopies(): Promise<Map<string, string>> {
  const rows = await db().select().from(imageSources);
  return new Map(rows.map(({ url, imageId }) => [url, imageId]));
}

export async function saveCopy(url: string, imageId: string): Promise<void> {
  await transaction((tx) => tx.insert(imageSources).values({ url, imageId }).onConflictDoNothing());
}
