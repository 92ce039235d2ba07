'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { updatePromotion } from '@/db/promotions';
import { requireAdmin } from '@/lib/auth/admin';
import {
  createPromotion,
  editPromotion,
  promotionForm,
  type Objections,
  type PromotionForm,
} from '@/lib/promotions/editing';

export async function create(form: PromotionForm): Promise<Objections> {
  await requireAdmin();
  return backToList(await createPromotion(promotionForm.parse(form)));
}

export async function save(form: PromotionForm): Promise<Objections> {
  await requireAdmin();
  return backToList(await editPromotion(promotionForm.parse(form)));
}

export async function setActive(code: string, active: boolean): Promise<void> {
  await requireAdmin();
  await updatePromotion(z.string().parse(code), { active: z.boolean().parse(active) });
  refresh();
}

function backToList(objections: Objections): Objections {
  if (Object.keys(objections).length === 0) redirect('/admin/promotions');
  return objections;
}
