import { ActionDialog } from '@/components/action-dialog';
import { Card } from '@/components/ui/card';
import { Checkbox, Input, Textarea } from '@/components/ui/field';
import { Time } from '@/components/ui/time';
import type { Dispute } from '@/db/ledger';
import { randomId } from '@/lib/ids';
import { whyNoResponse } from '@/lib/orders/disputes/actions';
import { knownEvidence, LONGEST_EVIDENCE } from '@/lib/orders/disputes/evidence';
import type { OrderRecord } from '@/lib/orders/order-record';
import { whyNot } from '@/lib/orders/rules';
import { LOCALE } from '../orders/words';
import { amountOf, DisputeBadge, reasonOf } from './words';

interface Props {
  record: OrderRecord;
  dispute: Dispute;
}

export function DisputeCards({ record }: { record: OrderRecord }) {
  return record.payment.disputes.map((dispute) => (
    <Card key={dispute.id} title="Dispute" action={<DisputeBadge dispute={dispute} />}>
      <div className="space-y-3 text-sm">
        <p>
          <span className="font-medium">{amountOf(record.order, dispute)}</span> ·{' '}
          {reasonOf(dispute)}
          <span className="block font-mono text-xs break-all text-muted">{dispute.amazonId}</span>
        </p>
        {dispute.state === 'open' && !dispute.isReadable && <Outcome {...{ record, dispute }} />}
        {dispute.state === 'open' && dispute.turn === 'merchant' && (
          <Answers {...{ record, dispute }} />
        )}
      </div>
    </Card>
  ));
}

function form({ record, dispute }: Props, route: string) {
  const id = encodeURIComponent(dispute.amazonId);
  return {
    path: `/api/admin/orders/${record.order.number}/disputes/${id}/${route}`,
    idempotencyKey: randomId(),
    whyNot: whyNot('answer-dispute', record),
  };
}

async function Answers(props: Props) {
  const { record, dispute } = props;
  const known = await knownEvidence(record);
  const evidence = (name: keyof typeof known) => ({
    name,
    defaultValue: known[name],
    maxLength: LONGEST_EVIDENCE,
  });
  const answer = (route: string) => ({
    ...form(props, route),
    whyNot: whyNot('answer-dispute', record) ?? whyNoResponse(record, dispute.amazonId) ?? null,
  });

  return (
    <>
      {dispute.respondBy && (
        <p>
          Answer by <Time date={dispute.respondBy} locale={LOCALE} withTime />.
        </p>
      )}
      <ActionDialog
        {...answer('contest')}
        label="Contest"
        submitLabel="Send evidence"
        variant="primary"
      >
        <p>Amazon passes this on to the buyer’s bank. Files can be added in Seller Central.</p>
        <Textarea label="What was bought" rows={2} {...evidence('products')} />
        <div className="grid gap-4 sm:grid-cols-2">
          <Input label="Carrier" {...evidence('carrier')} />
          <Input label="Tracking number" {...evidence('trackingNumber')} />
        </div>
        {known.downloadedAt && <Input label="Downloaded at" {...evidence('downloadedAt')} />}
        <Textarea label="Anything else" rows={3} {...evidence('other')} />
      </ActionDialog>
      <ActionDialog
        {...answer('accept')}
        label="Accept"
        submitLabel="Accept the dispute"
        variant="danger"
      >
        <p>The buyer keeps the money. This cannot be undone.</p>
      </ActionDialog>
    </>
  );
}

function Outcome(props: Props) {
  return (
    <>
      <p className="text-muted">
        Answer it in Seller Central. Amazon does not tell the shop how it ends.
      </p>
      <ActionDialog {...form(props, 'outcome')} label="Record the outcome" submitLabel="Record">
        <fieldset>
          <legend className="mb-2 font-medium">How did it end? This cannot be undone.</legend>
          <Checkbox
            type="radio"
            name="outcome"
            value="won"
            required
            label="We won, and the money is back"
          />
          <Checkbox type="radio" name="outcome" value="lost" label="We lost" />
        </fieldset>
        {props.dispute.amount === null && (
          <Input label="Amount" name="amount" inputMode="decimal" />
        )}
      </ActionDialog>
    </>
  );
}
