import { Button, buttonClass } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/field';
import type { BooksPeriod } from '@/db/books';
import { readPeriod } from '@/lib/books/report';
import { dayOf } from '@/lib/calendar';
import { now } from '@/lib/clock';
import { currencies } from '@/lib/regions';
import { settings } from '@/lib/settings';

/** The period that the form has asked for, or else this month. */
export function periodOfPage(query: Record<string, unknown>) {
  const today = dayOf(now());
  const thisMonth = { from: `${today.slice(0, 7)}-01`, to: today };
  const read = readPeriod('from' in query || 'to' in query ? query : { ...thisMonth, ...query });
  if (read.ok) return { period: read.period };
  const { environment, currency } = settings();
  const fault = `${read.message} This month is shown instead.`;
  return { period: { ...thisMonth, environment, currency }, fault };
}

export function queryOf(period: BooksPeriod): string {
  return String(new URLSearchParams({ ...period, from: period.from ?? '', to: period.to ?? '' }));
}

export function ExportLink({ path, period }: { path: string; period: BooksPeriod }) {
  return (
    <a
      href={`${path}?${queryOf(period)}`}
      download
      className={buttonClass({ variant: 'secondary' })}
    >
      Export as CSV
    </a>
  );
}

export function PeriodForm({ period }: { period: BooksPeriod }) {
  return (
    <form className="grid grid-cols-2 items-end gap-3 md:flex md:flex-wrap">
      <Input label="From" type="date" name="from" defaultValue={period.from} />
      <Input label="To" type="date" name="to" defaultValue={period.to} />
      <Select label="Environment" name="environment" defaultValue={period.environment}>
        <option value="live">Live</option>
        <option value="sandbox">Amazon’s sandbox</option>
        <option value="local">Local</option>
      </Select>
      <Select label="Currency" name="currency" defaultValue={period.currency}>
        {currencies.map((currency) => (
          <option key={currency}>{currency}</option>
        ))}
      </Select>
      <Button variant="secondary" className="col-span-2">
        Show
      </Button>
    </form>
  );
}
