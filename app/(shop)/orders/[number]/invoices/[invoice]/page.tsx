import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { InvoicePage } from '@/components/invoices/invoice-page';
import { findInvoice } from '@/db/invoices';
import { requireOwnOrder, type OwnPageProps } from '@/lib/http/own-pages';
import { localization } from '@/lib/i18n';
import { linkToOrder } from '@/lib/orders/links';

type Props = OwnPageProps & { params: Promise<{ invoice: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  // The title names the saved PDF. A guest's key is in the address, so no link may pass that on.
  return { title: (await params).invoice, referrer: 'strict-origin' };
}

export default async function BuyersInvoicePage(props: Props) {
  const { invoice: number } = await props.params;
  const order = await requireOwnOrder(props, `/invoices/${number}`);
  const invoice = await findInvoice(number);
  if (invoice?.orderId !== order.id) notFound();

  const texts = localization().messages.invoice;
  return <InvoicePage invoice={invoice} orderHref={await linkToOrder(order)} texts={texts} />;
}
