import type { ReactNode } from 'react';
import type { Invoice } from '@/db/invoices';
import type { Sum } from '@/db/schema/shapes/bill';
import { total } from '@/lib/books/shares';
import { sumsByRate } from '@/lib/invoices/report';
import { formatMoney } from '@/lib/money';

const table =
  'w-full text-right tabular-nums [&_tbody_tr]:border-t [&_td]:whitespace-nowrap [&_tr]:break-inside-avoid [&_tr>*]:py-2 [&_tr>*]:align-top [&_tr>*+*]:pl-3 sm:[&_tr>*+*]:pl-5';
const headings = 'text-xs whitespace-nowrap text-muted *:font-semibold';
// A phone has room for these only in the sums by rate.
const detail = 'not-print:max-sm:hidden';

/** The lines, and then the sums by rate with the notes, which a page break never parts. */
export function InvoiceTables({ invoice, children }: { invoice: Invoice; children: ReactNode }) {
  const { locale, words, lines } = invoice.content;
  const money = (amount: number) => formatMoney(amount, invoice.currency, locale);
  const percent = (rate: number | null) =>
    rate === null
      ? '–'
      : (rate / 100).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 4 });
  const amounts = ({ gross, tax }: Sum) =>
    [gross - tax, tax, gross].map((amount, index) => <td key={index}>{money(amount)}</td>);

  return (
    <>
      <table className={table}>
        <thead>
          <tr className={headings}>
            <th className="w-full text-left">{words.item}</th>
            <th>{words.quantity}</th>
            <th className={detail}>{words.unitPrice}</th>
            <th className={detail}>{words.net}</th>
            <th>{words.taxRate}</th>
            <th className={detail}>{words.tax}</th>
            <th>{words.gross}</th>
          </tr>
        </thead>
        <tbody>
          {lines.map((line, index) => (
            <tr key={index}>
              <th scope="row" className="text-left font-normal wrap-anywhere">
                {line.description}
                <span className="block text-xs text-muted">{line.sku}</span>
              </th>
              <td>{line.sku !== null && line.quantity > 0 && line.quantity}</td>
              <td className={detail}>{line.unitPrice !== null && money(line.unitPrice)}</td>
              <td className={detail}>{money(line.gross - line.tax)}</td>
              <td>{percent(line.taxRate)}</td>
              <td className={detail}>{money(line.tax)}</td>
              <td>{money(line.gross)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="break-inside-avoid space-y-8">
        <table aria-label={words.byRate} className={`${table} ml-auto max-w-sm`}>
          <thead>
            <tr className={headings}>
              <th className="text-left">{words.taxRate}</th>
              <th>{words.net}</th>
              <th>{words.tax}</th>
              <th>{words.gross}</th>
            </tr>
          </thead>
          <tbody>
            {sumsByRate(invoice).map((some) => (
              <tr key={String(some.taxRate)}>
                <th scope="row" className="text-left font-normal">
                  {percent(some.taxRate)}
                </th>
                {amounts(some)}
              </tr>
            ))}
            <tr className="border-ink font-semibold">
              <th scope="row" className="text-left font-semibold whitespace-nowrap">
                {words.total}
              </th>
              {amounts(total(lines))}
            </tr>
          </tbody>
        </table>
        <div className="space-y-0.5 text-muted">{children}</div>
      </div>
    </>
  );
}
