import { Amounts } from '@/components/orders/order-totals';
import { Card } from '@/components/ui/card';
import type { OrderRecord } from '@/lib/orders/order-record';
import { totalsOf } from '@/lib/payments/payment';
import { money } from './words';

export function PaymentCard({ record: { order, payment } }: { record: OrderRecord }) {
  const { permission, charges, refunds } = payment;
  const { held, capturing, captured, refunding, refunded, chargedBack } = totalsOf(payment);
  const row = (label: string, amount: number) => ({ label, value: money(order, amount) });
  const objects = [
    { name: 'Permission', ...permission },
    ...charges.map((charge) => ({
      name: `Charge of ${money(order, charge.captured || charge.amount)}`,
      ...charge,
    })),
    ...refunds.map((refund) => ({
      name: `${refund.forced ? 'Debit' : 'Refund'} of ${money(order, refund.amount)}`,
      ...refund,
    })),
  ];

  return (
    <Card title="Payment">
      <Amounts
        rows={[
          row('Authorized and open', held),
          ...(capturing > 0 ? [row('Capture pending', capturing)] : []),
          row('Captured', captured),
          ...(refunding > 0 ? [row('Refund pending', refunding)] : []),
          row('Refunded', refunded),
          ...(chargedBack > 0 ? [row('Charged back', chargedBack)] : []),
        ]}
      />
      <ul className="mt-4 space-y-3 border-t pt-4 text-sm">
        {objects.map(({ name, state, amazonId }) => (
          <li key={amazonId ?? name}>
            {name}: {state}
            <span className="block font-mono text-xs break-all text-muted">{amazonId}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}
