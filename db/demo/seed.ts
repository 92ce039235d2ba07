// By its alias, which test/tsconfig.json gives to the tests' own catalogue.
import { codes, shelves, storeFiles } from '@/db/demo/catalog';
import { now } from '@/lib/clock';
import { deleteProducts, editCatalog, saveProducts } from '../catalog-edits';
import { db } from '../connection';
import { insertPromotion, updatePromotion } from '../promotions';
import { catalog, products } from '../schema/catalog';
import { idOf, toDraft } from './demo-product';

/** Takes one product from each shelf in turn, so that the first page shows the whole range. */
const demoProducts = shelves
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
    for (const product of demoProducts) drafts.push(toDraft(product, await storeFiles(product)));
    await saveProducts(drafts);
    const unlimited = { currency: null, expiresAt: null, useLimit: null, active: true };
    for (const code of codes) await insertPromotion({ ...code, ...unlimited, createdAt: now() });
    await tx.update(catalog).set({ demo: 'seeded' });
  });
}

/** Removes the demo's products for good, and none of the merchant's. Gives how many went. */
export async function emptyDemoCatalog(): Promise<number> {
  return editCatalog(async (tx) => {
    await tx.update(catalog).set({ demo: 'emptied' });
    for (const { code } of codes) await updatePromotion(code, { active: false });
    return deleteProducts(demoProducts.map(idOf));
  });
}

async function isUntouched(): Promise<boolean> {
  const [state] = await db().select().from(catalog);
  const [product] = await db().select({ id: products.id }).from(products).limit(1);
  return !state?.demo && !product;
}
