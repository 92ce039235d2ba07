import { ActionDialog } from '@/components/action-dialog';
import { RequestDetails } from '@/components/orders/request-details';
import { Card } from '@/components/ui/card';
import { Textarea } from '@/components/ui/field';
import type { BuyerRequest } from '@/db/buyer-requests';
import { randomId } from '@/lib/ids';
import { whereToSend } from '@/lib/orders/buyer/answers';
import { plainRefund } from '@/lib/orders/buyer/receipt';
import { LONGEST_TEXT } from '@/lib/orders/buyer/requests';
import { unitsToRestock } from '@/lib/orders/buyer/units-owed';
import type { OrderRecord } from '@/lib/orders/order-record';
import { whyNot } from '@/lib/orders/rules';
import { money } from '../orders/words';
import { QuickReceipt } from './quick-receipt';
import { ReceiptFields } from './receipt-fields';
import { RequestBadge } from './request-badge';

const labels = { reason: 'The buyer’s reason', answer: 'Your message' };

export function RequestCards({ record }: { record: OrderRecord }) {
  return record.buyerRequests.map((request) => (
    <Card
      key={request.id}
      title={request.kind === 'return' ? 'Return' : 'Request to cancel'}
      action={<RequestBadge request={request} />}
    >
      <div className="space-y-3 text-sm">
        <RequestDetails order={record.order} request={request} labels={labels} />
        {request.kind === 'return' ? (
          <ReturnActions {...{ record, request }} />
        ) : (
          request.state === 'requested' && <CancellationActions record={record} />
        )}
      </div>
    </Card>
  ));
}

function form(record: OrderRecord, route: string) {
  return {
    path: `/api/admin/orders/${record.order.number}/${route}`,
    idempotencyKey: randomId(),
    whyNot: whyNot('answer-buyer', record),
  };
}

function CancellationActions({ record }: { record: OrderRecord }) {
  const action = record.order.stage.status === 'partly-shipped' ? 'Close order' : 'Cancel order';
  return (
    <>
      <p className="text-muted">
        Make sure that no parcel is about to leave. “{action}” below then grants it, and shipping
        all of the order declines it.
      </p>
      <ActionDialog
        {...form(record, 'cancellation/decline')}
        label="Decline request"
        submitLabel="Decline"
      >
        <Message hint="Say why the order goes ahead." />
      </ActionDialog>
    </>
  );
}

function ReturnActions({ record, request }: { record: OrderRecord; request: BuyerRequest }) {
  const { id, state } = request;
  const step = (name: string) => form(record, `returns/${id}/${name}`);
  const amount = whyNot('answer-buyer', record) ? null : plainRefund(record, request);
  return (
    <>
      {state === 'requested' && (
        <ActionDialog
          {...step('approve')}
          label="Approve return"
          submitLabel="Approve"
          variant="primary"
        >
          <Message
            hint="Say where to send the goods, and who pays for that."
            defaultValue={whereToSend()}
          />
        </ActionDialog>
      )}
      {amount !== null && (
        <QuickReceipt
          {...step('receive')}
          amount={money(record.order, amount)}
          canRestock={unitsToRestock(record, request).length > 0}
        />
      )}
      {(state === 'approved' || state === 'refund-due') && (
        <ActionDialog
          {...step('receive')}
          label={state === 'approved' ? 'Receive return' : 'Refund again'}
          submitLabel={state === 'approved' ? 'Receive' : 'Send'}
          variant={amount === null ? 'primary' : 'secondary'}
        >
          <ReceiptFields {...{ record, request }} />
        </ActionDialog>
      )}
      {(state === 'requested' || state === 'approved') && (
        <ActionDialog {...step('decline')} label="Decline return" submitLabel="Decline">
          <Message hint="Say why you do not take the goods back." />
        </ActionDialog>
      )}
    </>
  );
}

function Message(props: { hint: string; defaultValue?: string }) {
  return (
    <Textarea
      label="Message to the buyer"
      name="message"
      maxLength={LONGEST_TEXT}
      rows={6}
      {...props}
    />
  );
}
