import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { shipments } from '@/lib/books/account';
import type { OrderFile } from '@/lib/orders/order-file';
import { money } from './words';

export function ShipmentsCard({ file }: { file: OrderFile }) {
  const parcels = shipments(file, 'waiting', 'done');
  if (parcels.length === 0) return null;
  return (
    <Card title="Shipments">
      <ul className="space-y-3 text-sm">
        {parcels.map(({ id, state, units, amount, extra, carrier, trackingNumber }) => (
          <li key={id} className="flex flex-wrap items-start justify-between gap-x-4 gap-y-1">
            <div className="min-w-0">
              <p>{units.map(({ quantity, sku }) => `${quantity} × ${sku}`).join(', ')}</p>
              <p className="break-words text-muted">
                {[carrier, trackingNumber].filter(Boolean).join(' ') || 'No tracking'} ·{' '}
                {money(file.order, amount)}
                {extra > 0 && `, of which ${money(file.order, extra)} extra`}
              </p>
            </div>
            {state === 'done' ? (
              <Badge tone="good">Paid</Badge>
            ) : (
              <Badge tone="warn">Wait for the payment</Badge>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
