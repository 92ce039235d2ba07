import { notFound } from 'next/navigation';
import { PackingSlip } from '@/components/admin/orders/packing-slip';
import { PrintButton } from '@/components/admin/orders/print-button';
import { ReachNotice } from '@/components/admin/orders/reach-notice';
import { LinkButton } from '@/components/ui/button';
import { getPermission } from '@/db/ledger';
import { findOrderByNumber } from '@/db/orders';
import { isReachable } from '@/lib/amazon';
import { requireAdmin } from '@/lib/auth/admin';

export const metadata = { title: 'Packing slip' };

export default async function PackingSlipPage({ params }: { params: Promise<{ number: string }> }) {
  await requireAdmin();
  const order = await findOrderByNumber((await params).number);
  if (!order?.shippingAddress) notFound();
  const venue = await getPermission(order.permissionId);
  if (!isReachable(venue)) return <ReachNotice venue={venue} />;

  return (
    <>
      <div className="mb-6 flex max-w-3xl justify-between gap-3 print:hidden">
        <LinkButton href={`/admin/orders/${order.number}`} variant="secondary">
          Back to the order
        </LinkButton>
        <PrintButton />
      </div>
      <PackingSlip order={order} address={order.shippingAddress} />
    </>
  );
}
