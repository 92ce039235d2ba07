import { ActionDialog } from '@/components/action-dialog';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import type { Instruction } from '@/db/orders';
import { shipments } from '@/lib/books/order-books';
import { randomId } from '@/lib/ids';
import { trackingUrl } from '@/lib/orders/carrier-links';
import type { OrderRecord } from '@/lib/orders/order-record';
import { isParcel } from '@/lib/orders/parcels';
import { whyNot } from '@/lib/orders/rules';
import { TrackingFields } from './action-fields';
import { money } from './words';

export function ShipmentsCard({ record }: { record: OrderRecord }) {
  const parcels = shipments(record, 'waiting', 'done');
  if (parcels.length === 0) return null;
  return (
    <Card title="Shipments">
      <ul className="space-y-3 text-sm">
        {parcels.map((shipment) => (
          <Shipment key={shipment.id} record={record} shipment={shipment} />
        ))}
      </ul>
    </Card>
  );
}

function Shipment({ record, shipment }: { record: OrderRecord; shipment: Instruction }) {
  const { order, payment } = record;
  const { id, state, units, amount, extra, carrier, trackingNumber } = shipment;
  const tracking = [carrier, trackingNumber].filter(Boolean).join(' ') || 'No tracking';
  const url = trackingUrl(shipment, payment.permission.region);
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <div className="min-w-0 flex-1 basis-56">
        <p>{units.map(({ quantity, sku }) => `${quantity} × ${sku}`).join(', ')}</p>
        <p className="break-words text-muted">
          {url ? (
            <a href={url} target="_blank" rel="noreferrer" className="link">
              {tracking}
            </a>
          ) : (
            tracking
          )}{' '}
          · {money(order, amount)}
          {extra > 0 && `, of which ${money(order, extra)} extra`}
        </p>
      </div>
      {state === 'done' ? (
        <Badge tone="good">Paid</Badge>
      ) : (
        <Badge tone="warn">Wait for the payment</Badge>
      )}
      {isParcel(record, shipment) && !whyNot('track', record) && (
        <ActionDialog
          label={trackingNumber ? 'Correct tracking' : 'Add tracking'}
          submitLabel="Save tracking"
          path={`/api/admin/orders/${order.number}/shipments/${id}/tracking`}
          idempotencyKey={randomId()}
          whyNot={null}
        >
          <p>The buyer gets a mail with the new number.</p>
          <TrackingFields carrier={carrier} trackingNumber={trackingNumber} />
        </ActionDialog>
      )}
    </li>
  );
}
