import { notFound } from 'next/navigation';
import { PromotionEditor } from '@/components/admin/promotions/promotion-editor';
import { PageHeading } from '@/components/ui/page-heading';
import { findPromotion } from '@/db/promotions';
import { requireAdmin } from '@/lib/auth/admin';
import { formOf } from '@/lib/promotions/editing';
import { settings } from '@/lib/settings';
import { save } from '../actions';

export const metadata = { title: 'Promo code' };

export default async function PromotionPage({ params }: { params: Promise<{ code: string }> }) {
  await requireAdmin();
  const promotion = (await findPromotion((await params).code)) ?? notFound();
  return (
    <>
      <PageHeading
        eyebrow="Promotions"
        title={promotion.code}
        description="A change applies to new orders only."
      />
      <PromotionEditor saved={formOf(promotion)} currency={settings().currency} save={save} />
    </>
  );
}
