import { Link } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Order } from '@/db/orders';
import { StatusBadge } from './status-badge';
import { LOCALE, money } from './words';

export function OrderTable({ orders }: { orders: Order[] }) {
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
              <OrderLink order={order} />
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
