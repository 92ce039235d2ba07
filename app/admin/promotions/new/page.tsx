import { PromotionEditor } from '@/components/admin/promotions/promotion-editor';
import { PageHeading } from '@/components/ui/page-heading';
import { requireAdmin } from '@/lib/auth/admin';
import { settings } from '@/lib/settings';
import { create } from '../actions';

export const metadata = { title: 'New code' };

export default async function NewPromotionPage() {
  await requireAdmin();
  return (
    <>
      <PageHeading eyebrow="Promotions" title="New code" />
      <PromotionEditor currency={settings().currency} save={create} />
    </>
  );
}
