import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { Table, Td, Th } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Currency } from '@/lib/regions';
import type { Review } from '@/lib/settlements/review';
import { LOCALE } from '../orders/words';
import { money, OrderLink, PayoutLink } from './parts';
import { RowTable } from './row-table';

export function Discrepancies({ review, currency }: { review: Review; currency: Currency }) {
  const { payouts, unmatched, differing, differingTransfers, overdue } = review;
  const since = <Time date={overdue.since} locale={LOCALE} />;
  if (unmatched.total + differing.total + differingTransfers.length + overdue.total === 0) {
    return (
      payouts.length > 0 && (
        <Notice tone="good">
          The reports agree with the shop, and nothing since {since} is overdue.
        </Notice>
      )
    );
  }

  return (
    <>
      {differingTransfers.length > 0 && (
        <Notice tone="warn" title="Transfers that are not what their rows add up to">
          {differingTransfers.map((payout) => (
            <p key={payout.id}>
              Settlement <PayoutLink {...payout} />:{' '}
              {money(payout.differingTransfer ?? 0, currency)} for a net of{' '}
              {money(payout.net, currency)}.
            </p>
          ))}
        </Notice>
      )}
      <List
        title="Amounts that differ"
        list={differing}
        hint="Amazon settled another amount than the shop has."
      >
        <RowTable label="Amounts that differ" rows={differing.items} />
      </List>
      <List
        title="Unmatched rows"
        list={unmatched}
        hint="Payments of another shop on this account, rows that came twice, or news that the shop lacks, such as a won chargeback that you have still to record."
      >
        <RowTable label="Unmatched rows" rows={unmatched.items} />
      </List>
      <List
        title="Missing from the reports"
        list={overdue}
        hint={<>Captured or refunded since {since}, and due in a report by now.</>}
      >
        <Table label="Missing from the reports">
          <thead>
            <tr>
              <Th>Date</Th>
              <Th>Order</Th>
              <Th>Type</Th>
              <Th numeric>Amount</Th>
            </tr>
          </thead>
          <tbody>
            {overdue.items.map(({ amazonId, at, orderNumber, kind, amount }) => (
              <tr key={amazonId}>
                <Td className="whitespace-nowrap">
                  <Time date={at} locale={LOCALE} />
                </Td>
                <Td>
                  <OrderLink number={orderNumber} />
                </Td>
                <Td>
                  <span className="capitalize">{kind}</span>
                  <span className="block font-mono text-xs whitespace-nowrap text-muted">
                    {amazonId}
                  </span>
                </Td>
                <Td numeric>{money(amount, currency)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      </List>
    </>
  );
}

interface ListProps {
  title: string;
  hint: ReactNode;
  list: { total: number; items: unknown[] };
  children: ReactNode;
}

function List({ title, hint, list: { total, items }, children }: ListProps) {
  if (total === 0) return null;
  return (
    <section>
      <h2 className="font-display text-xl">
        {title} ({total.toLocaleString('en')})
      </h2>
      <p className="mt-1 mb-4 max-w-2xl text-sm text-muted">
        {hint} {total > items.length && `The newest ${items.length} are shown.`}
      </p>
      {children}
    </section>
  );
}
