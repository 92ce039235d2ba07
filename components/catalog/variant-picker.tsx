import { Select } from '@/components/ui/field';
import type { Variant } from '@/lib/catalog/products';
import { isSoldOut } from '@/lib/catalog/stock';
import { switchOption } from '@/lib/catalog/variants';

/** More would push the button to buy out of sight. */
const MOST_BUTTONS = 12;

interface Props {
  options: string[];
  variants: Variant[];
  current: Variant;
  soldOutLabel: string;
  onChoose: (variant: Variant) => void;
}

/** Radio buttons or a menu for each option. Without JavaScript, the server finds the variant. */
export function VariantPicker({ options, variants, current, soldOutLabel, onChoose }: Props) {
  return options.map((name, option) => {
    const labels = [...new Set(variants.map((variant) => variant.options[option] ?? ''))];
    const targetOf = (label: string) => switchOption(variants, current, option, label);

    if (labels.length > MOST_BUTTONS) {
      return (
        <Select
          key={option}
          label={name}
          name={`option-${option}`}
          value={current.options[option]}
          onChange={({ target }) => onChoose(targetOf(target.value))}
          className="mt-6"
        >
          {labels.map((label) => (
            <option key={label} value={label}>
              {isSoldOut(targetOf(label)) ? `${label} (${soldOutLabel})` : label}
            </option>
          ))}
        </Select>
      );
    }
    return (
      <fieldset key={option} className="mt-6 min-w-0">
        <legend className="mb-2.5 text-sm font-medium">{name}</legend>
        <div className="flex flex-wrap gap-2">
          {labels.map((label) => (
            <label
              key={label}
              className="relative flex min-h-11 items-center rounded-full border border-edge px-5 text-sm wrap-anywhere hover:border-ink has-checked:border-ink has-checked:bg-sunken has-checked:ring-1 has-checked:ring-ink"
            >
              <input
                type="radio"
                name={`option-${option}`}
                value={label}
                checked={label === current.options[option]}
                onChange={() => onChoose(targetOf(label))}
                className="absolute -inset-px cursor-pointer appearance-none rounded-full"
              />
              {isSoldOut(targetOf(label)) ? (
                <s className="text-muted">
                  {label}
                  <span className="sr-only"> ({soldOutLabel})</span>
                </s>
              ) : (
                label
              )}
            </label>
          ))}
        </div>
      </fieldset>
    );
  });
}
