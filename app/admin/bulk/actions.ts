'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { listOrderNumbers } from '@/db/order-lists';
import { bulkActions } from '@/db/schema/shapes/kinds';
import { requireAdmin } from '@/lib/auth/admin';
import { limits } from '@/lib/bulk/request';
import { previewSelection, startRun } from '@/lib/bulk/runs';
import { filterFor, searchSchema, type Search } from '@/lib/orders/search';

/** Goes on to the preview, or gives the reason why not. */
export async function previewSelected(search: Search, form: FormData): Promise<string> {
  await requireAdmin();
  const action = z.enum(bulkActions).parse(form.get('action'));
  const numbers = form.has('all')
    ? await listOrderNumbers(filterFor(searchSchema.parse(search)), limits.rows + 1)
    : z.array(z.string().max(limits.orderNumber)).parse(form.getAll('order'));

  const saved = await previewSelection(action, numbers);
  if (!saved.ok) return saved.message;
  redirect(`/admin/bulk/${saved.id}`);
}

export async function start(id: string): Promise<void> {
  await requireAdmin();
  await startRun(z.string().parse(id));
  refresh();
}
