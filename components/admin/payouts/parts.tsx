import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { Settlement } from '@/db/settlements/periods';
import { formatMoney } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import { LOCALE } from '../orders/words';

export const sumLabels = {
  gross: 'Gross',
  fees: 'Fees',
  refunds: 'Refunds',
  chargebacks: 'Chargebacks',
  other: 'Other',
  carriedOver: 'Carried over',
  net: 'Net',
} as const;
export type Sum = keyof typeof sumLabels;
// The keys of a constant are the keys of its type.
export const sums = Object.keys(sumLabels) as Sum[];

export function money(amount: number, currency: Currency): string {
  return formatMoney(amount, currency, 'en');
}

export function Period({ startsAt, endsAt }: Pick<Settlement, 'startsAt' | 'endsAt'>) {
  return (
    <>
      <span className="whitespace-nowrap">
        <Time date={startsAt} locale={LOCALE} /> –
      </span>{' '}
      <span className="whitespace-nowrap">
        <Time date={endsAt} locale={LOCALE} />
      </span>
    </>
  );
}

export function OrderLink({ number }: { number: string }) {
  return (
    <Link href={`/admin/orders/${number}`} className="link font-medium whitespace-nowrap">
      {number}
    </Link>
  );
}

export function PayoutLink({ id, amazonId }: Pick<Settlement, 'id' | 'amazonId'>) {
  return (
    <Link href={`/admin/payouts/${id}`} className="link tabular-nums">
      {amazonId}
    </Link>
  );
}
