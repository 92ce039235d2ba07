import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { Pagination } from '@/components/ui/pagination';
import { Picture } from '@/components/ui/picture';
import { Price } from '@/components/ui/price';
import { Time } from '@/components/ui/time';
import { countOrdersOfCustomer, listOrdersOfCustomer } from '@/db/customer-orders';
import type { Order } from '@/db/orders';
import { readPage } from '@/lib/http/paging';
import { translator } from '@/lib/i18n';
import { sum } from '@/lib/money';
import { StandingBadge } from './order-standing';

const PAGE_SIZE = 10;

export async function OrderHistory({ customerId, page }: { customerId: string; page: unknown }) {
  const t = translator('account');
  const { offset, ...paging } = readPage(page, await countOrdersOfCustomer(customerId), PAGE_SIZE);
  const orders = await listOrdersOfCustomer(customerId, PAGE_SIZE, offset);

  if (orders.length === 0) {
    const browse = <LinkButton href="/products">{t('browse')}</LinkButton>;
    return (
      <Card>
        <EmptyState title={t('noOrders')} action={browse}>
          {t('noOrdersText')}
        </EmptyState>
      </Card>
    );
  }
  return (
    <Card title={t('orders')}>
      <ul className="-mb-4">
        {orders.map((order) => (
          <li key={order.id} className="border-t">
            <OrderRow order={order} />
          </li>
        ))}
      </ul>
      <Pagination
        {...paging}
        hrefOf={(number) => `/account?page=${number}`}
        labels={{ pages: t('pages'), previous: t('previous'), next: t('next') }}
      />
    </Card>
  );
}

function OrderRow({ order }: { order: Order }) {
  const { number, placedAt, bill } = order;
  const count = sum(bill.lines, ({ quantity }) => quantity);
  return (
    <Link href={`/orders/${number}`} className="group flex items-center gap-4 py-4">
      <Picture
        src={bill.lines[0]?.image ?? null}
        alt=""
        className="size-16 shrink-0 rounded-control"
      />
      <span className="flex min-w-0 flex-1 flex-wrap items-center gap-x-5 gap-y-1.5">
        <span className="grow basis-full sm:basis-0">
          <span className="block font-medium group-hover:text-accent">
            {translator('order')('title', { number })}
          </span>
          <span className="text-sm text-muted">
            <Time date={placedAt} /> · {translator('account')('itemCount', { count })}
          </span>
        </span>
        <StandingBadge order={order} />
        <Price
          amount={bill.total}
          currency={bill.currency}
          className="ml-auto sm:min-w-20 sm:text-right"
        />
      </span>
    </Link>
  );
}
