import { Amounts } from '@/components/orders/order-totals';
import { Card } from '@/components/ui/card';
import type { Order } from '@/db/orders';
import { settledOf } from '@/lib/settlements/review';
import { money } from '../orders/words';
import { PayoutLink } from './parts';

export async function SettlementCard({ order }: { order: Order }) {
  const settled = await settledOf(order.id);
  if (!settled) return null;
  return (
    <Card title="Settled">
      <Amounts
        rows={[
          { label: 'Amazon’s fee', value: money(order, settled.fee) },
          { label: 'Net', value: money(order, settled.net) },
        ]}
      />
      <ul className="mt-4 space-y-2 border-t pt-4 text-sm">
        {settled.rows.map(({ row, settlement }) => (
          <li key={row.id}>
            {row.type} of {money(order, Math.abs(row.gross))}, in <PayoutLink {...settlement} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
