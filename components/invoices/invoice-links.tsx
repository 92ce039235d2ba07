import { Link } from '@/components/ui/link';
import type { Invoice } from '@/db/invoices';
import { total } from '@/lib/books/shares';
import type { Messages } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { formatDay } from './invoice-sheet';

interface Props {
  invoices: (Invoice & { href: string })[];
  texts: Messages['invoice'];
  locale: string;
}

export function InvoiceLinks({ invoices, texts, locale }: Props) {
  return (
    <ul className="space-y-3 text-sm">
      {invoices.map(({ number, kind, href, issuedOn, currency, content }) => (
        <li key={number}>
          <Link href={href} className="link font-medium">
            {texts.kinds[kind].title} {number}
          </Link>
          <p className="mt-0.5 text-muted">
            {formatDay(issuedOn, locale)} ·{' '}
            {formatMoney(total(content.lines).gross, currency, locale)}
          </p>
        </li>
      ))}
    </ul>
  );
}
