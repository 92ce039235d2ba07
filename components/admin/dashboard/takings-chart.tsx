import { Card } from '@/components/ui/card';
import { Table, Td, Th } from '@/components/ui/table';
import { movements, type Takings } from '@/lib/books/by-day';
import { formatMoney, sum } from '@/lib/money';
import { settings } from '@/lib/settings';

const series = {
  captured: { label: 'Captured', colour: 'bg-good' },
  refunded: { label: 'Refunded', colour: 'bg-accent' },
  chargedBack: { label: 'Charged back', colour: 'bg-edge' },
};

const dayName = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});

export function TakingsChart({ days }: { days: Takings[] }) {
  const money = (amount: number) => formatMoney(amount, settings().currency, 'en');
  const nameOf = ({ day }: Takings) => dayName.format(new Date(day));
  const highest = Math.max(...days.flatMap((day) => movements.map((name) => day[name])));

  return (
    <Card title={`The last ${days.length} days`}>
      <dl className="mb-6 flex flex-wrap gap-x-12 gap-y-3">
        {movements.map((name) => (
          <div key={name}>
            <dt className="flex items-center gap-2 text-sm text-muted">
              <span className={`size-2.5 rounded-full ${series[name].colour}`} />
              {series[name].label}
            </dt>
            <dd className="font-display text-3xl">{money(sum(days, (day) => day[name]))}</dd>
          </div>
        ))}
      </dl>

      <div aria-hidden className="text-xs text-muted">
        <p className="border-b border-dashed pb-1">{money(highest)}</p>
        <div className="flex h-40 gap-1 border-b sm:gap-3">
          {days.map((day) => (
            <div key={day.day} title={nameOf(day)} className="flex flex-1 items-end gap-px">
              {movements.map((name) => (
                <span
                  key={name}
                  style={{ height: `${highest && (100 * Math.max(0, day[name])) / highest}%` }}
                  className={`flex-1 rounded-t-xs ${series[name].colour}`}
                />
              ))}
            </div>
          ))}
        </div>
        <div className="flex justify-between pt-1">
          {days
            .filter((_, index) => index === 0 || index === days.length - 1)
            .map((day) => (
              <span key={day.day}>{nameOf(day)}</span>
            ))}
        </div>
      </div>

      <details className="mt-4 text-sm">
        <summary className="cursor-pointer py-2 text-muted">Show as a table</summary>
        <Table label="Money by day">
          <thead>
            <tr>
              <Th>Day</Th>
              {movements.map((name) => (
                <Th key={name} numeric>
                  {series[name].label}
                </Th>
              ))}
            </tr>
          </thead>
          <tbody>
            {days.toReversed().map((day) => (
              <tr key={day.day}>
                <Td>{nameOf(day)}</Td>
                {movements.map((name) => (
                  <Td key={name} numeric>
                    {money(day[name])}
                  </Td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      </details>
    </Card>
  );
}
