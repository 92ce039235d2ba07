import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { refundsOf } from '@/lib/books/refunded';
import type { Messages } from '@/lib/i18n';
import type { OrderRecord } from '@/lib/orders/order-record';
import { refundRows } from '@/lib/orders/refund-rows';
import { Amounts } from './order-totals';

interface Props {
  record: OrderRecord;
  messages: Pick<Messages, 'bill' | 'order'>;
  locale: string;
}

export function RefundsCard({ record, messages, locale }: Props) {
  const refunds = refundsOf(record);
  if (refunds.length === 0) return null;
  return (
    <Card title={messages.order.refunds}>
      <ol className="divide-y">
        {refunds.map(({ id, isPending, entries }) => (
          <li key={id} className="space-y-3 py-4 first:pt-0 last:pb-0">
            <Badge tone={isPending ? 'warn' : 'good'}>
              {isPending ? messages.order.refunding : messages.order.refunded}
            </Badge>
            <Amounts rows={refundRows(record.order.bill, entries, messages.bill, locale)} />
          </li>
        ))}
      </ol>
    </Card>
  );
}
