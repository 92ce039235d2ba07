import { notFound } from 'next/navigation';
import { InvoicePage } from '@/components/invoices/invoice-page';
import { findInvoice } from '@/db/invoices';
import { requireAdmin } from '@/lib/auth/admin';
import { en } from '@/messages/en';

interface Props {
  params: Promise<{ number: string }>;
}

export async function generateMetadata({ params }: Props) {
  return { title: (await params).number };
}

export default async function MerchantsInvoicePage({ params }: Props) {
  await requireAdmin();
  const invoice = (await findInvoice((await params).number)) ?? notFound();
  const orderHref = `/admin/orders/${invoice.content.orderNumber}`;
  return <InvoicePage invoice={invoice} orderHref={orderHref} texts={en.invoice} />;
}
