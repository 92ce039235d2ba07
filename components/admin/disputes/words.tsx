import { Badge } from '@/components/ui/badge';
import type { Dispute } from '@/db/ledger';
import type { Order } from '@/db/orders';
import { money } from '../orders/words';

export function DisputeBadge({ dispute: { state, turn } }: { dispute: Dispute }) {
  if (state === 'won') return <Badge tone="good">Won</Badge>;
  if (state === 'lost') return <Badge tone="neutral">Lost</Badge>;
  if (turn === 'merchant') return <Badge tone="bad">Needs an answer</Badge>;
  return <Badge tone="warn">{turn ? 'Under review' : 'Open'}</Badge>;
}

export function amountOf(order: Order, { amount }: Dispute): string {
  return amount === null ? 'Amount not known yet' : money(order, amount);
}

/** Checkout v2 writes `ProductNotReceived`. */
export function reasonOf({ reason }: Dispute): string {
  const spaced = reason?.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return spaced ?? 'No reason given';
}
