import { PrintButton } from '@/components/admin/orders/print-button';
import { LinkButton } from '@/components/ui/button';
import type { Invoice } from '@/db/invoices';
import type { Messages } from '@/lib/i18n';
import { InvoiceSheet } from './invoice-sheet';

interface Props {
  invoice: Invoice;
  orderHref: string;
  texts: Messages['invoice'];
}

export function InvoicePage({ invoice, orderHref, texts }: Props) {
  // With a footer of its own, a browser does not print the address, which can hold a guest's key.
  const margins = `@page {
    margin: 18mm;
    @top-left { content: '' }
    @bottom-left { content: '${invoice.number}'; font: 8pt sans-serif }
    @bottom-right { content: counter(page) ' / ' counter(pages); font: 8pt sans-serif }
  }`;
  return (
    <div className="mx-auto max-w-4xl print:max-w-none">
      <style>{margins}</style>
      <div className="mb-6 flex flex-wrap justify-between gap-3 print:hidden">
        <LinkButton href={orderHref} variant="secondary">
          {texts.back}
        </LinkButton>
        <PrintButton label={texts.print} />
      </div>
      <InvoiceSheet invoice={invoice} />
    </div>
  );
}
