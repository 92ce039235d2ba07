import type { Variant } from '@/lib/catalog/products';
import { isSoldOut } from '@/lib/catalog/stock';
import { switchOption } from '@/lib/catalog/variants';

interface Props {
  options: string[];
  variants: Variant[];
  current: Variant;
  soldOutLabel: string;
  onChoose: (variant: Variant) => void;
}

/** A group of radio buttons for each option. Without JavaScript, the server finds the variant. */
export function VariantPicker({ options, variants, current, soldOutLabel, onChoose }: Props) {
  return options.map((name, option) => (
    <fieldset key={option} className="mt-6 min-w-0">
      <legend className="mb-2.5 text-sm font-medium">{name}</legend>
      <div className="flex flex-wrap gap-2">
        {[...new Set(variants.map((variant) => variant.options[option] ?? ''))].map((label) => {
          const target = switchOption(variants, current, option, label);
          return (
            <label
              key={label}
              className="relative flex min-h-11 items-center rounded-full border border-edge px-5 text-sm hover:border-ink has-checked:border-ink has-checked:bg-sunken has-checked:ring-1 has-checked:ring-ink"
            >
              <input
                type="radio"
                name={`option-${option}`}
                value={label}
                checked={label === current.options[option]}
                onChange={() => onChoose(target)}
                className="absolute -inset-px cursor-pointer appearance-none rounded-full"
              />
              {!isSoldOut(target) ? (
                label
              ) : (
                <s className="text-muted">
                  {label}
                  <span className="sr-only"> ({soldOutLabel})</span>
                </s>
              )}
            </label>
          );
        })}
      </div>
    </fieldset>
  ));
}
