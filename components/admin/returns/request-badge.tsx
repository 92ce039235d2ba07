import { Badge, type Tone } from '@/components/ui/badge';
import type { BuyerRequest } from '@/db/buyer-requests';

const states: Record<BuyerRequest['state'], [Tone, string]> = {
  requested: ['warn', 'To answer'],
  declined: ['neutral', 'Declined'],
  approved: ['neutral', 'Goods awaited'],
  received: ['neutral', 'Received, no refund'],
  'refund-due': ['bad', 'Refund declined'],
  refunding: ['warn', 'Refund pending'],
  refunded: ['good', 'Refunded'],
};

export function RequestBadge({ request: { kind, state } }: { request: BuyerRequest }) {
  if (kind === 'cancellation' && state === 'approved') return <Badge>Cancelled</Badge>;
  const [tone, label] = states[state];
  return <Badge tone={tone}>{label}</Badge>;
}
