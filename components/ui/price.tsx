import { formatMoney } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import { settings } from '@/lib/settings';

interface Props {
  /** In minor units. */
  amount: number;
  /** The shop's own, unless given: an old order keeps the currency it was placed in. */
  currency?: Currency;
  className?: string;
}

/** For Server Components. In the browser, call `formatMoney` with a locale from the server. */
export function Price({ amount, currency = settings().currency, className = '' }: Props) {
  return (
    <span className={`whitespace-nowrap tabular-nums ${className}`}>
      {formatMoney(amount, currency, settings().locale)}
    </span>
  );
}
