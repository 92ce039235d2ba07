import { InvoiceLinks } from '@/components/invoices/invoice-links';
import { Card } from '@/components/ui/card';
import { listInvoicesOfOrder } from '@/db/invoices';
import type { Order } from '@/db/orders';
import { localization } from '@/lib/i18n';
import { linkToOrder } from '@/lib/orders/links';

export async function InvoicesCard({ order }: { order: Order }) {
  const { locale, messages } = localization();
  const invoices = await Promise.all(
    (await listInvoicesOfOrder(order.id)).map(async (invoice) => ({
      ...invoice,
      href: await linkToOrder(order, `/invoices/${invoice.number}`),
    })),
  );
  if (invoices.length === 0) return null;
  return (
    <Card title={messages.invoice.card}>
      <InvoiceLinks invoices={invoices} texts={messages.invoice} locale={locale} />
    </Card>
  );
}
