import type { Messages } from '@/lib/i18n';
import { totalRows, type BillRow } from '@/lib/orders/bill-rows';
import type { BillJson } from '@/lib/pricing/bill';

interface Props {
  bill: BillJson;
  /** Given, and not looked up, because the back office is in English in every region. */
  labels: Messages['bill'];
  locale: string;
}

export function OrderTotals({ bill, labels, locale }: Props) {
  return (
    <>
      <Amounts rows={totalRows(bill, labels, locale)} />
      {bill.taxBasis === 'home' && <p className="mt-3 text-xs text-muted">{labels.taxAtHome}</p>}
    </>
  );
}

export function Amounts({ rows }: { rows: BillRow[] }) {
  return (
    <dl className="space-y-2 text-sm">
      {rows.map(({ label, value, strong, detail }) => (
        <div
          key={label}
          className={`flex items-baseline justify-between gap-4 ${strong ? 'pt-2' : ''} ${detail ? 'pl-3 text-xs text-muted' : ''}`}
        >
          <dt className={strong ? 'text-base font-medium' : 'text-muted'}>{label}</dt>
          <dd className={`whitespace-nowrap ${strong ? 'font-display text-2xl' : 'tabular-nums'}`}>
            {value}
          </dd>
        </div>
      ))}
    </dl>
  );
}
