import { Input } from '@/components/ui/field';
import type { BillLine } from '@/db/schema/shapes/bill';
import { lineName } from '@/lib/orders/bill-rows';

interface Props<Line> {
  legend: string;
  /** Each with the most that can be picked. */
  lines: Line[];
  hintOf: (line: Line) => string;
  /** Otherwise each begins at its most. */
  startAt?: number;
}

/** For an `ActionDialog`, which sends them as `lines`. */
export function QuantityFields<Line extends BillLine>(props: Props<Line>) {
  const { legend, lines, hintOf, startAt } = props;
  return (
    <fieldset className="space-y-2">
      <legend className="mb-2 font-medium">{legend}</legend>
      {lines.map((line) => (
        <div key={line.sku} className="flex items-center justify-between gap-4">
          <p>
            {lineName(line)} <span className="block text-muted">{hintOf(line)}</span>
          </p>
          <Input
            label={lineName(line)}
            hideLabel
            type="number"
            name={`lines:${line.sku}`}
            min={0}
            max={line.quantity}
            defaultValue={startAt ?? line.quantity}
            className="w-20 shrink-0"
          />
        </div>
      ))}
    </fieldset>
  );
}
