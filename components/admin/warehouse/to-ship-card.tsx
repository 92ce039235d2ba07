import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import { cancellationOf } from '@/lib/orders/buyer/requests';
import { isHandedOver } from '@/lib/orders/hand-over';
import type { OrderRecord } from '@/lib/orders/order-record';
import { whyNot } from '@/lib/orders/rules';
import { linesToPack, MOST_COUNTED, type ToShip } from '@/lib/warehouse/to-ship';
import { counted } from '../bulk/words';
import { OrderLink } from '../orders/order-table';
import { LOCALE } from '../orders/words';
import { ExportButton } from './export-button';

export function ToShipCard({ oldest, count, newCount }: ToShip) {
  if (count === 0) {
    return (
      <Card title="To ship">
        <p className="text-sm text-muted">No order is waiting to be shipped.</p>
      </Card>
    );
  }
  return (
    <Card
      title="To ship"
      action={
        <Link href="/admin/orders?view=to-ship" className="link text-sm">
          {counted(count, 'order')}
          {count === MOST_COUNTED && ' or more'}
        </Link>
      }
    >
      <ol className="divide-y text-sm">
        {oldest.map((record) => (
          <Row key={record.order.id} record={record} />
        ))}
      </ol>
      <div className="mt-2 flex flex-wrap gap-2 border-t pt-5">
        <ExportButton>Export for the warehouse</ExportButton>
        {newCount > 0 && newCount < count && (
          <ExportButton onlyNew>Export only the new ones</ExportButton>
        )}
        <LinkButton href="/admin/packing-slips?view=to-ship&all=on" variant="secondary" size="sm">
          Print packing slips
        </LinkButton>
      </div>
    </Card>
  );
}

function Row({ record }: { record: OrderRecord }) {
  const { order } = record;
  const goods = linesToPack(record).map(({ quantity, sku }) => `${quantity} × ${sku}`);
  const isAskedToCancel = cancellationOf(record)?.state === 'requested';
  const obstacle = isAskedToCancel ? 'The buyer has asked to cancel.' : whyNot('ship', record);
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-1 py-3">
      <div className="min-w-0 flex-1 basis-64">
        <p className="break-words">
          <OrderLink order={order} /> · {order.shippingAddress?.name ?? order.name}
        </p>
        <p className="line-clamp-2 break-words text-muted">{goods.join(', ')}</p>
        {obstacle && <p className="text-warn">{obstacle}</p>}
      </div>
      {isHandedOver(record) && <Badge>Handed over</Badge>}
      <span className="text-muted">
        <Time date={order.placedAt} locale={LOCALE} withTime />
      </span>
    </li>
  );
}
