import { Checkbox } from '@/components/ui/field';
import { owedOnClosing } from '@/lib/books/refunds';
import { toDecimal } from '@/lib/money';
import type { OrderFile } from '@/lib/orders/order-file';
import { refundedOnClosing, refundOnEnding } from '@/lib/orders/rules';
import { isDisputed } from '@/lib/payments/disputes';
import { money } from './words';

export function GivenBack({ file }: { file: OrderFile }) {
  if (isDisputed(file.payment)) return <p>Nothing is refunded, because of the chargeback.</p>;
  const amount = refundOnEnding(file);
  if (amount === 0) return <p>Any open authorization is released.</p>;
  return <p>{money(file.order, amount)} has been captured for it, and is refunded.</p>;
}

/** Asks what closing is to refund, if the books cannot tell. */
export function ClosingFields({ file }: { file: OrderFile }) {
  const { order } = file;
  const { certain, atMost } = owedOnClosing(file);
  if (certain === atMost && order.stage.status !== 'closed') return <GivenBack file={file} />;

  const earlier = isDisputed(file.payment) ? 'the chargeback' : 'the earlier refund';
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
          value={toDecimal(refundedOnClosing(file) + amount, order.bill.currency)}
          label={label}
          hint={
            amount > 0 ? `${money(order, amount)} is refunded now.` : 'Nothing more is refunded.'
          }
        />
      ))}
    </fieldset>
  );
}
