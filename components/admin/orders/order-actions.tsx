import { Card } from '@/components/ui/card';
import { randomId } from '@/lib/ids';
import type { OrderFile } from '@/lib/orders/order-file';
import { refundOnEnding, whyNot, type Action } from '@/lib/orders/rules';
import { ActionDialog } from '@/components/action-dialog';
import { isDisputed } from '@/lib/payments/disputes';
import { AddressFields, RefundFields, ShipmentFields } from './action-fields';
import { money } from './words';

export function OrderActions({ file }: { file: OrderFile }) {
  const { order } = file;
  const form = (action: Action, route: string) => ({
    path: `/api/admin/orders/${order.number}/${route}`,
    idempotencyKey: randomId(),
    whyNot: whyNot(action, file),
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
          <ShipmentFields file={file} />
        </ActionDialog>
        <ActionDialog {...form('refund', 'refunds')} label="Refund" submitLabel="Send refund">
          <RefundFields file={file} />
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
            <GivenBack file={file} />
          </ActionDialog>
        )}
        <ActionDialog
          {...form('cancel', 'cancel')}
          label="Cancel order"
          submitLabel="Cancel the order"
          variant="danger"
        >
          <p>The goods go back into stock, and the buyer is told. This cannot be undone.</p>
          <GivenBack file={file} />
        </ActionDialog>
      </div>
    </Card>
  );
}

function GivenBack({ file }: { file: OrderFile }) {
  if (isDisputed(file.payment))
    return <p>Nothing is refunded, because of the chargeback. If you win it, refund by hand.</p>;
  const amount = refundOnEnding(file);
  if (amount === 0) return <p>Any open authorization is released.</p>;
  return <p>{money(file.order, amount)} has been captured for it, and is refunded.</p>;
}
