'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { requireAdmin } from '@/lib/auth/admin';
import { withdrawFile } from '@/lib/bulk/pay-jet/withdraw';

export async function withdraw(name: string, form: FormData): Promise<void> {
  await requireAdmin();
  // If its result came meanwhile, the page shows that instead.
  if (form.has('neverSent')) await withdrawFile(z.string().parse(name));
  refresh();
}
