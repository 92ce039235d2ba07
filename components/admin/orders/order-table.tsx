import { Link } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Order } from '@/db/orders';
import { StatusBadge } from './status-badge';
import { LOCALE, money } from './words';

/** With `selectable`, each row has a checkbox named `order` for the form around the table. */
export function OrderTable({ orders, selectable }: { orders: Order[]; selectable?: boolean }) {
  return (
    <Table label="Orders">
      <thead>
        <tr>
          <Th>Order</Th>
          <Th>Status</Th>
          <Th>Buyer</Th>
          <Th>Placed</Th>
          <Th numeric>Total</Th>
        </tr>
      </thead>
      <tbody>
        {orders.map((order) => (
          <tr key={order.id}>
            <Td>
              <div className="flex items-center gap-3">
                {selectable && (
                  <input
                    type="checkbox"
                    name="order"
                    value={order.number}
                    aria-label={`Select ${order.number}`}
                    className="size-5 shrink-0 accent-accent"
                  />
                )}
                <OrderLink order={order} />
              </div>
            </Td>
            <Td>
              <StatusBadge order={order} />
            </Td>
            <Td>
              {order.name ?? order.shippingAddress?.name}
              <span className="block text-muted">{order.email}</span>
            </Td>
            <Td className="whitespace-nowrap text-muted">
              <Time date={order.placedAt} locale={LOCALE} withTime />
            </Td>
            <Td numeric>{money(order, order.bill.total)}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function OrderLink({ order: { number } }: { order: Pick<Order, 'number'> }) {
  return (
    <Link href={`/admin/orders/${number}`} className="link font-medium whitespace-nowrap">
      {number}
    </Link>
  );
}
