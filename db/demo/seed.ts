import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deleteProducts, editCatalog, saveProducts } from '../catalog-edits';
import { saveDownload } from '../catalog-files';
import { db } from '../connection';
import { updatePromotion } from '../promotions';
import { catalog, products } from '../schema/catalog';
import { brewing } from './brewing';
import { ceramics } from './ceramics';
import { coffee } from './coffee';
import { idOf, toDraft } from './demo-product';
import { guides } from './guides';
import { linens } from './linens';
import { demoCodes, seedDemoPromotions } from './promotions';
import { subscriptions } from './subscriptions';

/** Takes one product from each shelf in turn, so that the first page shows the whole range. */
const demoProducts = [ceramics, coffee, brewing, linens, subscriptions, guides]
  .flatMap((shelf) => shelf.map((product, place) => ({ product, place })))
  .toSorted((a, b) => a.place - b.place)
  .map(({ product }) => product);

/** Stocks a new shop. One that was seeded, emptied or given products of its own is left alone. */
export async function seedDemoCatalog(): Promise<void> {
  if (!(await isUntouched())) return;
  await editCatalog(async (tx) => {
    // Another process may have seeded while this one waited its turn.
    if (!(await isUntouched())) return;
    const drafts = [];
    for (const product of demoProducts) {
      drafts.push(
        toDraft(product, product.download ? await storeDownload(product.download) : null),
      );
    }
    await saveProducts(drafts);
    await seedDemoPromotions();
    await tx.update(catalog).set({ demo: 'seeded' });
  });
}

/** Removes the demo's products for good, and none of the merchant's. Gives how many went. */
export async function emptyDemoCatalog(): Promise<number> {
  return editCatalog(async (tx) => {
    await tx.update(catalog).set({ demo: 'emptied' });
    for (const code of demoCodes) await updatePromotion(code, { active: false });
    return deleteProducts(demoProducts.map(idOf));
  });
}

async function isUntouched(): Promise<boolean> {
  const [state] = await db().select().from(catalog);
  const [product] = await db().select({ id: products.id }).from(products).limit(1);
  return !state?.demo && !product;
}

async function storeDownload(name: string): Promise<string> {
  return saveDownload(name, await readFile(join('db/demo/downloads', name)));
}
