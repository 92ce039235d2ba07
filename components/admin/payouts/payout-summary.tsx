import { Amounts } from '@/components/orders/order-totals';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import type { Payout } from '@/lib/settlements/payouts';
import { money, sumLabels, sums } from './parts';
import { transferOf } from './payout-table';

export function PayoutSummary({ payout }: { payout: Payout }) {
  const { currency, bankReference, differingTransfer } = payout;
  return (
    <div className="grid items-start gap-6 md:grid-cols-2">
      <Card title="At Amazon">
        <Amounts
          rows={sums.map((sum) => ({
            label: sumLabels[sum],
            value: money(payout[sum], currency),
            strong: sum === 'net',
          }))}
        />
      </Card>
      <Card title="To the bank">
        <Amounts
          rows={[
            { label: 'Transfer', value: transferOf(payout) },
            ...(bankReference ? [{ label: 'Bank reference', value: bankReference }] : []),
          ]}
        />
        {differingTransfer !== null && (
          <Notice tone="warn" className="mt-4">
            Amazon shows a transfer of {money(differingTransfer, currency)}, and the rows add up to{' '}
            {money(payout.net, currency)}.
          </Notice>
        )}
      </Card>
    </div>
  );
}
