import { ConcernList } from '@/components/admin/dashboard/concern-list';
import { listConcerns } from '@/components/admin/dashboard/concerns';
import { TakingsChart } from '@/components/admin/dashboard/takings-chart';
import { OrderTable } from '@/components/admin/orders/order-table';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { SubmitButton } from '@/components/ui/submit-button';
import { listOrders } from '@/db/order-lists';
import { requireAdmin } from '@/lib/auth/admin';
import { takingsByDay } from '@/lib/books/by-day';
import { dismissStray, markHandled, reconcile, retryJob } from './actions';

export default async function DashboardPage() {
  await requireAdmin();
  const lists = Object.entries(await listConcerns()).filter(([, concerns]) => concerns.length > 0);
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
        <TakingsChart days={await takingsByDay(14)} />
        {lists.length === 0 && <Notice tone="good">Nothing needs your attention.</Notice>}
        {lists.map(([heading, concerns]) => (
          <ConcernList
            key={heading}
            heading={heading}
            concerns={concerns}
            actions={{ markHandled, dismissStray, retryJob }}
          />
        ))}
        {latest.length > 0 && (
          <section>
            <div className="mb-3 flex items-baseline justify-between">
              <h2 className="font-display text-xl">Latest orders</h2>
              <Link href="/admin/orders?view=to-ship" className="link text-sm">
                All that are ready to ship
              </Link>
            </div>
            <OrderTable orders={latest} />
          </section>
        )}
      </div>
    </>
  );
}
