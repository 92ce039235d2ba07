'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { listOrderNumbers } from '@/db/order-lists';
import { selectionActions } from '@/db/schema/shapes/kinds';
import { requireAdmin } from '@/lib/auth/admin';
import { limits } from '@/lib/bulk/request';
import { previewSelection, startRun } from '@/lib/bulk/runs';
import { filterFor, queryFor, searchSchema, type Search } from '@/lib/orders/search';

/** Goes on to the preview or the packing slips, or gives the reason why not. */
export async function previewSelected(search: Search, form: FormData): Promise<string> {
  await requireAdmin();
  const action = z.enum([...selectionActions, 'print']).parse(form.get('action'));
  const found = searchSchema.parse(search);
  const ticked = z.array(z.string().max(limits.orderNumber)).parse(form.getAll('order'));
  if (action === 'print') {
    const query = queryFor(found);
    if (form.has('all')) query.set('all', 'on');
    else for (const number of ticked) query.append('order', number);
    redirect(`/admin/packing-slips?${query}`);
  }
  const numbers = form.has('all')
    ? await listOrderNumbers(filterFor(found), limits.rows + 1)
    : ticked;

  const saved = await previewSelection(action, numbers);
  if (!saved.ok) return saved.message;
  redirect(`/admin/bulk/${saved.id}`);
}

export async function start(id: string, form: FormData): Promise<void> {
  await requireAdmin();
  await startRun(z.string().parse(id), form.has('byFile'));
  refresh();
}
