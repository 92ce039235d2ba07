import { notFound } from 'next/navigation';
import { ReachNotice } from '@/components/admin/orders/reach-notice';
import { Slips } from '@/components/admin/warehouse/slips';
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

  const back = { href: `/admin/orders/${order.number}`, label: 'Back to the order' };
  return <Slips numbers={[order.number]} back={back} />;
}
