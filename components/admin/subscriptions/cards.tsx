import { ActionDialog } from '@/components/action-dialog';
import { Card } from '@/components/ui/card';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { listPeriods, listSubscriptionEvents } from '@/db/subscriptions';
import { addDays, startOfDay } from '@/lib/calendar';
import { randomId } from '@/lib/ids';
import { lineName } from '@/lib/orders/bill-rows';
import { findWay } from '@/lib/payments/ways';
import { whyNot } from '@/lib/subscriptions/actions';
import { creditOf } from '@/lib/subscriptions/credit';
import type { SubscriptionRecord } from '@/lib/subscriptions/subscription-record';
import { en } from '@/messages/en';
import { OrderLink } from '../orders/order-table';
import { StatusBadge } from '../orders/status-badge';
import { LOCALE, money } from '../orders/words';
import { NextCharge } from './subscription-table';
import { describePrice, history } from './words';

interface Props {
  record: SubscriptionRecord;
}

export function ActionsCard({ record }: Props) {
  function form(action: 'bill' | 'cancel') {
    const reason = whyNot(action, record);
    return {
      path: `/api/admin/subscriptions/${record.firstOrder.number}/${action}`,
      idempotencyKey: randomId(),
      whyNot: reason && en.subscription.refusals[reason],
    };
  }
  return (
    <Card title="Actions">
      <div className="space-y-3">
        <ActionDialog
          {...form('bill')}
          label="Bill now"
          submitLabel="Charge the buyer"
          variant="primary"
        >
          <p>
            {record.subscription.trouble
              ? 'The unpaid renewal is tried again now.'
              : 'The next period gets its order and its charge now. The periods after it keep their days.'}
          </p>
        </ActionDialog>
        <ActionDialog
          {...form('cancel')}
          label="Cancel subscription"
          submitLabel="Cancel it for good"
          variant="danger"
        >
          <p>The permission is closed at Amazon, and the buyer is told. Paid orders stand.</p>
        </ActionDialog>
      </div>
    </Card>
  );
}

export async function FactsCard({ record }: Props) {
  const { subscription, firstOrder, payment } = record;
  const { line } = subscription.plan;
  const { protocol, amazonId, state, amountLeft } = payment.permission;
  const facts = Object.entries({
    Subscriber: [firstOrder.name, firstOrder.email].filter(Boolean).join(', '),
    Plan: `${line.quantity} × ${lineName(line)}`,
    Price: describePrice(record),
    'Next charge': <NextCharge record={record} />,
    Credit: money(firstOrder, (await creditOf(subscription)) * line.quantity),
    [`Permission in ${findWay(protocol)?.name ?? protocol}`]: `${amazonId ?? 'None yet'} (${state})`,
    'Monthly cap left, as last read':
      amountLeft === null ? 'Not known' : money(firstOrder, amountLeft),
  });
  return (
    <Card title="Details">
      <dl className="space-y-3 text-sm">
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt className="text-muted">{label}</dt>
            <dd className="break-words">{value}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

export async function PeriodTable({ record }: Props) {
  const periods = await listPeriods(record.subscription.id);
  return (
    <Table label="Periods">
      <thead>
        <tr>
          <Th>Period</Th>
          <Th>Order</Th>
          <Th>Status</Th>
          <Th numeric>Total</Th>
        </tr>
      </thead>
      <tbody>
        {periods.toReversed().map(({ period, order }) => (
          <tr key={order.id}>
            <Td className="whitespace-nowrap">
              <Time date={startOfDay(period.startsOn)} locale={LOCALE} /> to{' '}
              <Time date={startOfDay(addDays(period.endsOn, -1))} locale={LOCALE} />
            </Td>
            <Td>
              <OrderLink order={order} />
            </Td>
            <Td>
              <StatusBadge order={order} />
            </Td>
            <Td numeric>{money(order, order.bill.total)}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export async function HistoryCard({ record }: Props) {
  const events = await listSubscriptionEvents(record.subscription.id);
  if (events.length === 0) return null;
  return (
    <Card title="History">
      <ol className="space-y-3 text-sm">
        {events.map(({ id, kind, at }) => (
          <li key={id} className="flex flex-wrap justify-between gap-x-4 border-l-2 pl-3">
            <span className="font-medium">{history[kind]}</span>
            <span className="text-muted">
              <Time date={at} locale={LOCALE} withTime />
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
