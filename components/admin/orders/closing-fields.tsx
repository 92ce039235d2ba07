import { Checkbox } from '@/components/ui/field';
import { owedOnClosing } from '@/lib/books/refunds';
import { toDecimal } from '@/lib/money';
import type { OrderRecord } from '@/lib/orders/order-record';
import { refundedOnClosing, refundOnEnding } from '@/lib/orders/rules';
import { isDisputed } from '@/lib/payments/disputes';
import { money } from './words';

export function GivenBack({ record }: { record: OrderRecord }) {
  if (isDisputed(record.payment)) return <p>Nothing is refunded, because of the chargeback.</p>;
  const amount = refundOnEnding(record);
  if (amount === 0) return <p>Any open authorization is released.</p>;
  return <p>{money(record.order, amount)} has been captured for it, and is refunded.</p>;
}

/** Asks what closing is to refund, if the books cannot tell. */
export function ClosingFields({ record }: { record: OrderRecord }) {
  const { order } = record;
  const { certain, atMost } = owedOnClosing(record);
  if (certain === atMost && order.stage.status !== 'closed') return <GivenBack record={record} />;

  const earlier = isDisputed(record.payment) ? 'the chargeback' : 'the earlier refund';
  const answers = [
    { label: 'No, it was for something else', amount: atMost },
    { label: 'Yes, it was for the unsent goods', amount: certain < atMost ? certain : 0 },
  ];
  return (
    <fieldset>
      <legend className="mb-2 font-medium">Was {earlier} for what has not been shipped?</legend>
      {answers.map(({ label, amount }) => (
        <Checkbox
          key={label}
          type="radio"
          name="refund"
          required
          value={toDecimal(refundedOnClosing(record) + amount, order.bill.currency)}
          label={label}
          hint={
            amount > 0 ? `${money(order, amount)} is refunded now.` : 'Nothing more is refunded.'
          }
        />
      ))}
    </fieldset>
  );
}
