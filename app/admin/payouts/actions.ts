'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { requireAdmin } from '@/lib/auth/admin';
import { removeSettlement } from '@/lib/settlements/upload';

export async function remove(id: string): Promise<void> {
  await requireAdmin();
  await removeSettlement(z.string().regex(/^\w+$/).parse(id));
  redirect('/admin/payouts');
}
