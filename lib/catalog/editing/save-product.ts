import { editCatalog, saveProducts } from '@/db/catalog-edits';
import { downloadNames } from '@/db/catalog-files';
import {
  allCategories,
  findDraft,
  findDraftsBySlug,
  findSkuOwners,
  type ProductDraft,
} from '@/db/product-drafts';
import { fromForm, productForm, toForm, type ProductForm } from './product-form';
import { flawsOf, lacksDownload, taxClassFlaws, type Flaw } from './product-rules';

export type Saving = { ok: true; form: ProductForm } | { ok: false; flaws: Flaw[] };

/** Saves the back office's form, and gives it back as it now stands. */
export async function saveProductForm(input: ProductForm): Promise<Saving> {
  const { product, flaws: unreadable } = fromForm(productForm.parse(input));
  const flaws = [...unreadable, ...flawsOf(product)];
  if (lacksDownload(product)) {
    flaws.push({ field: 'download', message: 'Upload the file before you publish the product.' });
  }
  if (flaws.length > 0) return { ok: false, flaws };

  return editCatalog(async () => {
    const conflicts = await conflictsOf(product);
    if (conflicts.length > 0) return { ok: false, flaws: conflicts };
    if (input.category?.slug === '') await joinExistingCategory(product);
    await saveProducts([product]);
    return { ok: true, form: toForm((await findDraft(product.id)) ?? product) };
  });
}

async function conflictsOf(product: ProductDraft): Promise<Flaw[]> {
  const saved = await findDraft(product.id);
  if ((saved?.revision ?? 0) !== product.revision) {
    const message = `This product has been ${saved ? 'saved' : 'deleted'} elsewhere since you opened it. Reload the page.`;
    return [{ field: 'revision', message }];
  }

  const flaws = [...taxClassFlaws(product, saved)];
  const [namesake] = await findDraftsBySlug([product.slug]);
  if (namesake && namesake.id !== product.id) {
    flaws.push({ field: 'handle', message: `Another product has the handle ${product.slug}.` });
  }
  const owners = await findSkuOwners(product.variants.map(({ sku }) => sku));
  for (const [index, { sku }] of product.variants.entries()) {
    const owner = owners.get(sku);
    if (!owner || owner === saved?.slug) continue;
    flaws.push({ field: 'sku', index, message: `${sku} belongs to another product, ${owner}.` });
  }
  if (product.downloadId && !(await downloadNames()).has(product.downloadId)) {
    flaws.push({
      field: 'download',
      message: 'The shop does not have this file. Upload it again.',
    });
  }
  return flaws;
}

/** A "new" category that the shop has already must not lose its translations. */
async function joinExistingCategory(product: ProductDraft): Promise<void> {
  const existing = (await allCategories()).find(({ slug }) => slug === product.category?.slug);
  if (existing) product.category = existing;
}
