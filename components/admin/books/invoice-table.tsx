import { formatDay } from '@/components/invoices/invoice-sheet';
import { Link } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import type { Invoice } from '@/db/invoices';
import { minus, NOTHING, total } from '@/lib/books/shares';
import { formatMoney } from '@/lib/money';
import { LOCALE } from '../orders/words';

export function InvoiceTable({ invoices }: { invoices: Invoice[] }) {
  return (
    <Table label="Invoices and credit notes">
      <thead>
        <tr>
          <Th>Number</Th>
          <Th>Date</Th>
          <Th>Order</Th>
          <Th>Buyer</Th>
          <Th numeric>Tax</Th>
          <Th numeric>Amount</Th>
        </tr>
      </thead>
      <tbody>
        {invoices.map(({ number, kind, issuedOn, currency, content }) => {
          const sums = total(content.lines);
          const { gross, tax } = kind === 'invoice' ? sums : minus(NOTHING, sums);
          return (
            <tr key={number} className="whitespace-nowrap">
              <Td>
                <Link href={`/admin/invoices/${number}`} className="link font-medium">
                  {number}
                </Link>
              </Td>
              <Td>{formatDay(issuedOn, LOCALE)}</Td>
              <Td>
                <Link href={`/admin/orders/${content.orderNumber}`} className="link">
                  {content.orderNumber}
                </Link>
              </Td>
              <Td className="max-w-56 truncate">{content.buyer.name}</Td>
              <Td numeric>{formatMoney(tax, currency, 'en')}</Td>
              <Td numeric>{formatMoney(gross, currency, 'en')}</Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
