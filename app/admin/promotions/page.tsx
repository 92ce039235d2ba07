import { PromotionTable } from '@/components/admin/promotions/promotion-table';
import { LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeading } from '@/components/ui/page-heading';
import { listPromotions } from '@/db/promotions';
import { requireAdmin } from '@/lib/auth/admin';
import { setActive } from './actions';

export const metadata = { title: 'Promotions' };

export default async function PromotionsPage() {
  await requireAdmin();
  const promotions = await listPromotions();

  return (
    <>
      <PageHeading
        title="Promotions"
        description="Codes that buyers can enter at checkout, one to an order."
        actions={<LinkButton href="/admin/promotions/new">New code</LinkButton>}
      />
      {promotions.length > 0 ? (
        <PromotionTable promotions={promotions} setActive={setActive} />
      ) : (
        <EmptyState title="No codes yet">
          A code can take off a percentage, an amount or the delivery.
        </EmptyState>
      )}
    </>
  );
}
