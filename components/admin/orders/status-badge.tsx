import { Badge, type Tone } from '@/components/ui/badge';
import { getPermission } from '@/db/ledger';
import type { Order } from '@/db/orders';
import { isReachable } from '@/lib/amazon';
import { standingOf, type Standing } from '@/lib/orders/states';

const badges: Record<Standing, [text: string, tone: Tone]> = {
  pending: ['Payment pending', 'neutral'],
  'awaiting-buyer': ['Buyer at Amazon', 'neutral'],
  declined: ['Card declined', 'bad'],
  'past-due': ['Past due', 'bad'],
  'on-hold': ['On hold', 'bad'],
  confirmed: ['Ready to ship', 'warn'],
  'partly-shipped': ['Partly shipped', 'warn'],
  shipped: ['Shipped', 'good'],
  closed: ['Closed', 'good'],
  canceled: ['Cancelled', 'neutral'],
  abandoned: ['Abandoned', 'neutral'],
};

export async function StatusBadge({ order }: { order: Order }) {
  if (!isReachable(await getPermission(order.permissionId))) return <Badge>Out of reach</Badge>;
  const [text, tone] = badges[standingOf(order)];
  return <Badge tone={tone}>{text}</Badge>;
}
