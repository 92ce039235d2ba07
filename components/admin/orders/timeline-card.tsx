import { Card } from '@/components/ui/card';
import { Time } from '@/components/ui/time';
import { listEvents } from '@/db/orders';
import { refundRequests } from '@/lib/books/order-books';
import type { OrderRecord } from '@/lib/orders/order-record';
import { describeEvent } from '@/lib/orders/event-words';
import { LOCALE, money } from './words';

export async function TimelineCard({ record }: { record: OrderRecord }) {
  const { order } = record;
  const events = await listEvents(order.id);
  const notes = refundRequests(record, 'waiting', 'done').filter(({ note }) => note);
  return (
    <Card title="Timeline">
      <ol className="space-y-3 text-sm">
        {events.map((event) => {
          const { title, text } = describeEvent(order, event);
          return (
            <li key={event.id} className="flex flex-wrap justify-between gap-x-4 border-l-2 pl-3">
              <div className="min-w-0">
                <p className={event.needsAttention ? 'font-semibold text-bad' : 'font-medium'}>
                  {title}
                </p>
                {text && <p className="text-muted">{text}</p>}
              </div>
              <span className="text-muted">
                <Time date={event.at} locale={LOCALE} withTime />
              </span>
            </li>
          );
        })}
      </ol>
      {notes.map(({ id, amount, note }) => (
        <p key={id} className="mt-4 text-sm break-words text-muted">
          Note on the refund of {money(order, amount)}: {note}
        </p>
      ))}
    </Card>
  );
}
