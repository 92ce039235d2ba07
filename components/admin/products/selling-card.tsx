import { Card } from '@/components/ui/card';
import { Checkbox, Input, Select } from '@/components/ui/field';
import type { ProductKind } from '@/db/schema/catalog';
import { inLanguage } from '@/lib/localized';
import { errorOf, translation, type Editing, type Shop } from './editing';

const kinds: { kind: ProductKind; label: string }[] = [
  { kind: 'physical', label: 'Physical' },
  { kind: 'digital', label: 'Digital' },
  { kind: 'preorder', label: 'Pre-order' },
  { kind: 'subscription', label: 'Subscription' },
];

// No slug can be either of these.
const NONE = '-';
const NEW = '';

export function SellingCard({ editing, shop }: { editing: Editing; shop: Shop }) {
  const { categories, taxClasses } = shop;
  const { form, change, language } = editing;
  const { category } = form;

  function chooseCategory(slug: string) {
    const chosen = categories.find((each) => each.slug === slug);
    change({ category: slug === NEW ? { slug, name: {} } : (chosen ?? null) });
  }

  return (
    <Card title="Selling">
      <div className="space-y-5">
        <Select
          label="Kind"
          value={form.kind}
          onChange={({ target }) => change({ kind: kinds[target.selectedIndex]?.kind })}
        >
          {kinds.map(({ kind, label }) => (
            <option key={kind} value={kind}>
              {label}
            </option>
          ))}
        </Select>
        <Select
          label="Category"
          value={category?.slug ?? NONE}
          onChange={({ target }) => chooseCategory(target.value)}
        >
          <option value={NONE}>None</option>
          {categories.map(({ slug, name }) => (
            <option key={slug} value={slug}>
              {inLanguage(name, language)}
            </option>
          ))}
          <option value={NEW}>A new category…</option>
        </Select>
        {category && (
          <Input
            label="Category name"
            hint="Shared by all of its products."
            error={errorOf(editing, 'category')}
            {...translation(category.name, language, (name) =>
              change({ category: { ...category, name } }),
            )}
          />
        )}
        <Select
          label="Tax class"
          hint="Its rates are in store.config.ts."
          error={errorOf(editing, 'tax_class')}
          value={form.taxClass}
          onChange={({ target }) => change({ taxClass: target.value })}
        >
          {taxClasses.map((name) => (
            <option key={name} value={name}>
              {name.charAt(0).toUpperCase() + name.slice(1)}
            </option>
          ))}
          {!taxClasses.includes(form.taxClass) && (
            <option value={form.taxClass}>{form.taxClass} (no rates, so standard)</option>
          )}
        </Select>
        <div>
          <Checkbox
            label="Published"
            checked={form.published}
            onChange={({ target }) => change({ published: target.checked })}
          />
          <Checkbox
            label="Featured on the home page"
            checked={form.featured}
            onChange={({ target }) => change({ featured: target.checked })}
          />
          {form.kind === 'subscription' && (
            <Checkbox
              label="Ships a parcel each time"
              checked={form.ships}
              onChange={({ target }) => change({ ships: target.checked })}
            />
          )}
        </div>
      </div>
    </Card>
  );
}
