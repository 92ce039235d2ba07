import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/field';
import type { VariantForm } from '@/lib/catalog/editing/product-form';
import { inventories } from '@/lib/catalog/stock';
import { inLanguage } from '@/lib/localized';
import { errorOf, translation, type Editing } from './editing';

const inventoryNames = {
  counted: 'Counted',
  backorder: 'Sold past zero',
  uncounted: 'Not counted',
};

interface Props {
  editing: Editing;
  variant: VariantForm;
  index: number;
}

export function VariantFields({ editing, variant, index }: Props) {
  const { form, change, language, currency } = editing;
  const price = variant.prices[currency] ?? { amount: '', compareAt: '' };
  // Carts, orders and subscriptions know a saved variant by its SKU, so that cannot change.
  const isSaved = variant.stockBefore !== undefined;
  const name = isSaved ? variant.sku : `New variant ${index + 1}`;

  const update = (changes: Partial<VariantForm>) =>
    change({ variants: form.variants.with(index, { ...variant, ...changes }) });
  const updatePrice = (changes: Partial<typeof price>) =>
    update({ prices: { ...variant.prices, [currency]: { ...price, ...changes } } });
  const wire = (field: string, value: string, set: (value: string) => void) => ({
    value,
    error: errorOf(editing, field, index),
    onChange: ({ target }: { target: { value: string } }) => set(target.value),
  });

  return (
    <div role="group" aria-label={name} className="pt-3 pb-5">
      <div className="mb-2 flex min-h-9 items-center justify-between gap-4">
        <h3 className="text-sm font-semibold wrap-anywhere">{name}</h3>
        {form.variants.length > 1 && (
          <Button
            type="button"
            variant="quiet"
            size="sm"
            onClick={() => change({ variants: form.variants.toSpliced(index, 1) })}
          >
            Remove<span className="sr-only"> {name}</span>
          </Button>
        )}
      </div>
      <div className="grid grid-cols-2 gap-4 sm:grid-cols-[repeat(auto-fit,minmax(7.5rem,1fr))]">
        {!isSaved && <Input label="SKU" {...wire('sku', variant.sku, (sku) => update({ sku }))} />}
        {form.options.map((option, place) => (
          <Input
            key={place}
            label={inLanguage(option, language) || `Value of option ${place + 1}`}
            error={errorOf(editing, `option${place + 1}_value`, index)}
            {...translation(variant.options[place] ?? {}, language, (label) =>
              update({ options: variant.options.with(place, label) }),
            )}
          />
        ))}
        <Input
          label={`Price (${currency})`}
          inputMode="decimal"
          {...wire('price', price.amount, (amount) => updatePrice({ amount }))}
        />
        <Input
          label="Compare at"
          inputMode="decimal"
          {...wire('compare_at_price', price.compareAt, (compareAt) => updatePrice({ compareAt }))}
        />
        <Select
          label="Inventory"
          value={variant.inventory}
          onChange={({ target }) => update({ inventory: inventories[target.selectedIndex] })}
        >
          {inventories.map((inventory) => (
            <option key={inventory} value={inventory}>
              {inventoryNames[inventory]}
            </option>
          ))}
        </Select>
        {variant.inventory !== 'uncounted' && (
          <Input
            label="Stock"
            inputMode="numeric"
            {...wire('stock', variant.stock, (stock) => update({ stock }))}
          />
        )}
        {form.kind === 'subscription' && (
          <>
            <Input
              label="Renews every"
              placeholder="1 month"
              {...wire('interval', variant.interval, (interval) => update({ interval }))}
            />
            <Input
              label="Free trial (days)"
              inputMode="numeric"
              {...wire('trial_days', variant.trialDays, (trialDays) => update({ trialDays }))}
            />
          </>
        )}
      </div>
    </div>
  );
}
