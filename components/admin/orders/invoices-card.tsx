import { ActionDialog } from '@/components/action-dialog';
import { InvoiceLinks } from '@/components/invoices/invoice-links';
import { Card } from '@/components/ui/card';
import { listInvoicesOfOrder } from '@/db/invoices';
import { randomId } from '@/lib/ids';
import { noSeller, sellerIn } from '@/lib/invoices/issue';
import type { OrderRecord } from '@/lib/orders/order-record';
import { en } from '@/messages/en';

const texts = {
  close: 'Close',
  sending: 'Issuing…',
  unreachable: 'The shop did not answer. It is safe to try again.',
};

export async function InvoicesCard({ record }: { record: OrderRecord }) {
  const { order, payment, entries } = record;
  if (!entries.some(({ kind }) => kind === 'sale')) return null;
  const { region } = payment.permission;
  const invoices = (await listInvoicesOfOrder(order.id)).map((invoice) => ({
    ...invoice,
    href: `/admin/invoices/${invoice.number}`,
  }));

  return (
    <Card title="Invoices">
      {invoices.length > 0 ? (
        <InvoiceLinks invoices={invoices} texts={en.invoice} locale="en" />
      ) : (
        <ActionDialog
          label="Issue invoice"
          submitLabel="Issue it"
          path={`/api/admin/orders/${order.number}/invoices`}
          idempotencyKey={randomId()}
          whyNot={sellerIn(region) ? null : noSeller(region)}
          texts={texts}
        >
          <p>
            This order is from before the shop wrote invoices. It gets them now, dated today, with a
            credit note for each refund. The buyer can see them, and they cannot be taken back.
          </p>
        </ActionDialog>
      )}
    </Card>
  );
}
