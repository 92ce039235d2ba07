import { Card } from '@/components/ui/card';
import { listEvents } from '@/db/orders';
import { randomId } from '@/lib/ids';
import type { OrderRecord } from '@/lib/orders/order-record';
import { whyNot, type Action } from '@/lib/orders/rules';
import { ActionDialog } from '@/components/action-dialog';
import { AddressFields, ShipmentFields } from './action-fields';
import { ClosingFields, GivenBack } from './closing-fields';
import { RefundFields } from './refund-fields';
import { refundOptions } from './refund-options';

export async function OrderActions({ record }: { record: OrderRecord }) {
  const { order } = record;
  const isInDoubt = (await listEvents(order.id)).some(
    ({ kind, needsAttention }) => kind === 'refund-in-doubt' && needsAttention,
  );
  const form = (action: Action, route: string) => ({
    path: `/api/admin/orders/${order.number}/${route}`,
    idempotencyKey: randomId(),
    whyNot: whyNot(action, record),
  });

  return (
    <Card title="Actions">
      <div className="space-y-3">
        {order.wait?.for === 'merchant' && (
          <ActionDialog
            {...form('resume', 'resume')}
            label="Release hold"
            submitLabel="Release"
            variant="primary"
          >
            <p>
              The order goes on from where it stopped, with a new authorization if it needs one.
            </p>
          </ActionDialog>
        )}
        <ActionDialog
          {...form('ship', 'shipments')}
          label="Ship"
          submitLabel="Capture and ship"
          variant="primary"
        >
          <ShipmentFields record={record} />
        </ActionDialog>
        <ActionDialog {...form('refund', 'refunds')} label="Refund" submitLabel="Send refund">
          <RefundFields path={form('refund', 'refunds').path} {...refundOptions(record)} />
        </ActionDialog>
        <ActionDialog
          {...form('correct-address', 'address')}
          label="Correct address"
          submitLabel="Save address"
        >
          {order.shippingAddress && <AddressFields address={order.shippingAddress} />}
        </ActionDialog>
        {order.stage.status === 'partly-shipped' && (
          <ActionDialog
            {...form('close', 'close')}
            label="Close order"
            submitLabel="Close the order"
            variant="danger"
          >
            <p>What has not been shipped is called off, and goes back into stock.</p>
            <ClosingFields record={record} />
          </ActionDialog>
        )}
        {isInDoubt && (
          <ActionDialog
            {...form('settle-doubt', 'close')}
            label="Settle the unsent goods"
            submitLabel="Settle"
          >
            <ClosingFields record={record} />
          </ActionDialog>
        )}
        <ActionDialog
          {...form('cancel', 'cancel')}
          label="Cancel order"
          submitLabel="Cancel the order"
          variant="danger"
        >
          <p>The goods go back into stock, and the buyer is told. This cannot be undone.</p>
          <GivenBack record={record} />
        </ActionDialog>
      </div>
    </Card>
  );
}
