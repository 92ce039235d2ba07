import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Input } from '@/components/ui/field';
import { Icon } from '@/components/ui/icon';
import { limits } from '@/lib/catalog/editing/limits';
import { errorOf, translation, type Editing } from './editing';
import { VariantFields } from './variant-fields';

export function VariantsCard({ editing }: { editing: Editing }) {
  const { form, change, language, currency } = editing;
  const { options, variants } = form;

  function addOption() {
    change({
      options: [...options, {}],
      variants: variants.map((variant) => ({ ...variant, options: [...variant.options, {}] })),
    });
  }

  function removeOption(place: number) {
    change({
      options: options.toSpliced(place, 1),
      variants: variants.map((each) => ({ ...each, options: each.options.toSpliced(place, 1) })),
    });
  }

  function addVariant() {
    const {
      prices = {},
      interval = '',
      trialDays = '',
      inventory = 'counted',
    } = variants.at(-1) ?? {};
    const variant = { sku: '', options: options.map(() => ({})), stock: '0', inventory };
    change({ variants: [...variants, { ...variant, prices, interval, trialDays }] });
  }

  return (
    <Card
      title="Variants"
      action={
        options.length < limits.options && (
          <Button type="button" variant="secondary" size="sm" onClick={addOption}>
            Add an option
          </Button>
        )
      }
    >
      <p className="text-sm text-muted">
        Options such as Size tell variants apart. One with no price in {currency} is not sold in
        that currency.
      </p>
      <div className="mt-5 grid gap-4 empty:hidden sm:grid-cols-3">
        {options.map((name, place) => (
          <div key={place} className="flex items-start gap-1">
            <Input
              label={`Option ${place + 1}`}
              className="flex-1"
              error={errorOf(editing, `option${place + 1}_name`)}
              {...translation(name, language, (text) =>
                change({ options: options.with(place, text) }),
              )}
            />
            <button
              type="button"
              aria-label={`Remove option ${place + 1}`}
              onClick={() => removeOption(place)}
              className="mt-6.5 grid size-11 place-items-center rounded-full hover:bg-sunken"
            >
              <Icon name="close" className="size-4" />
            </button>
          </div>
        ))}
      </div>
      <div className="my-5 divide-y border-y">
        {variants.map((variant, index) => (
          <VariantFields key={index} editing={editing} variant={variant} index={index} />
        ))}
      </div>
      <Button type="button" variant="secondary" size="sm" onClick={addVariant}>
        Add a variant
      </Button>
    </Card>
  );
}
