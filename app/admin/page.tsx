import { ConcernList } from '@/components/admin/dashboard/concern-list';
import { listConcerns } from '@/components/admin/dashboard/concerns';
import { TakingsChart } from '@/components/admin/dashboard/takings-chart';
import { OrderTable } from '@/components/admin/orders/order-table';
import { LowStockCard } from '@/components/admin/warehouse/low-stock-card';
import { ToShipCard } from '@/components/admin/warehouse/to-ship-card';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { SubmitButton } from '@/components/ui/submit-button';
import { listOrders } from '@/db/order-lists';
import { requireAdmin } from '@/lib/auth/admin';
import { takingsByDay } from '@/lib/books/by-day';
import { whatIsToShip } from '@/lib/warehouse/to-ship';
import { dismissStray, markHandled, reconcile, retryJob } from './actions';

export default async function DashboardPage() {
  await requireAdmin();
  const lists = Object.entries(await listConcerns()).filter(([, concerns]) => concerns.length > 0);
  const toShip = await whatIsToShip();
  const latest = await listOrders({}, 0, 5);

  return (
    <>
      <PageHeading
        title="Dashboard"
        actions={
          <form action={reconcile}>
            <SubmitButton variant="secondary">Check with Amazon now</SubmitButton>
          </form>
        }
      />
      <div className="space-y-6">
        <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_22rem]">
          <ToShipCard {...toShip} />
          <LowStockCard />
        </div>
        {lists.length === 0 && toShip.count === 0 && (
          <Notice tone="good">Nothing needs your attention.</Notice>
        )}
        {lists.map(([heading, concerns]) => (
          <ConcernList
            key={heading}
            heading={heading}
            concerns={concerns}
            actions={{ markHandled, dismissStray, retryJob }}
          />
        ))}
        <TakingsChart days={await takingsByDay(14)} />
        {latest.length > 0 && (
          <section>
            <div className="mb-3 flex items-baseline justify-between">
              <h2 className="font-display text-xl">Latest orders</h2>
              <Link href="/admin/orders" className="link text-sm">
                All orders
              </Link>
            </div>
            <OrderTable orders={latest} />
          </section>
        )}
      </div>
    </>
  );
}
