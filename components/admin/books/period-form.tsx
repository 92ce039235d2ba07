import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/field';
import type { BooksPeriod } from '@/db/books';
import { currencies } from '@/lib/regions';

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
