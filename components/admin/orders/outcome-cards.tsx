import { ActionDialog } from '@/components/action-dialog';
import { Card } from '@/components/ui/card';
import { Checkbox, Input } from '@/components/ui/field';
import type { Statement } from '@/db/schema/shapes/payment';
import { randomId } from '@/lib/ids';
import type { OrderRecord } from '@/lib/orders/order-record';
import { questionsAbout } from '@/lib/orders/outcomes';
import { findWay } from '@/lib/payments/ways';

const answers: { value: Statement; label: string; hint: string }[] = [
  { value: 'succeeded', label: 'It succeeded', hint: 'It is booked, and not sent again.' },
  { value: 'failed', label: 'It failed', hint: 'It counts as declined.' },
  {
    value: 'missing',
    label: 'It is not there',
    hint: 'It is sent now. If it is there after all, the money can move twice.',
  },
];

/** What the merchant has to look up at the gateway, each with the form that settles it. */
export async function OutcomeCards({ record: { order, payment } }: { record: OrderRecord }) {
  const { name, actionId } = findWay(payment.permission.protocol) ?? {};
  if (!actionId) return null;

  return (await questionsAbout(order)).map(({ referenceId, wants, title, text }) => (
    <Card key={referenceId + wants} title="Only you can settle this" className="text-sm">
      <p className="font-medium">{title}</p>
      <p className="mt-1 mb-4 break-words text-muted">{text}</p>
      <ActionDialog
        label="Settle the outcome"
        submitLabel="Settle"
        path={`/api/admin/orders/${order.number}/outcome`}
        idempotencyKey={randomId()}
        whyNot={null}
        variant="primary"
      >
        <input type="hidden" name="referenceId" value={referenceId} />
        {wants === 'id' ? (
          <>
            <input type="hidden" name="outcome" value="succeeded" />
            <p className="font-medium">{title}</p>
          </>
        ) : (
          <fieldset>
            <legend className="font-medium">{title}</legend>
            <p className="mt-1 mb-2 text-muted">While {name} shows it as pending, wait.</p>
            {answers.map((answer) => (
              <Checkbox key={answer.value} type="radio" name="outcome" required {...answer} />
            ))}
          </fieldset>
        )}
        <Input
          label={actionId.name}
          name="id"
          required={wants === 'id'}
          autoComplete="off"
          hint={wants === 'id' ? undefined : 'If it succeeded.'}
        />
      </ActionDialog>
    </Card>
  ));
}
