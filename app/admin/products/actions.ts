'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { deleteProducts } from '@/db/catalog-edits';
import { requireAdmin } from '@/lib/auth/admin';
import type { ProductForm } from '@/lib/catalog/editing/product-form';
import { saveProductForm, type Saving } from '@/lib/catalog/editing/save-product';

export async function saveProduct(form: ProductForm): Promise<Saving> {
  await requireAdmin();
  const saving = await saveProductForm(form);
  if (saving.ok) refresh();
  return saving;
}

export async function createProduct(form: ProductForm): Promise<Saving> {
  await requireAdmin();
  const saving = await saveProductForm(form);
  if (saving.ok) redirect(`/admin/products/${saving.form.id}?created`);
  return saving;
}

export async function deleteProduct(id: string): Promise<void> {
  await requireAdmin();
  await deleteProducts([z.string().parse(id)]);
  redirect('/admin/products');
}
