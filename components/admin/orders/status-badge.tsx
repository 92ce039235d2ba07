import { Badge, type Tone } from '@/components/ui/badge';
import type { Order } from '@/db/orders';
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

export function StatusBadge({ order }: { order: Order }) {
  const [text, tone] = badges[standingOf(order)];
  return <Badge tone={tone}>{text}</Badge>;
}
