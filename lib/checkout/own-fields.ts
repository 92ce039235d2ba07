import type { Choices } from '@/db/schema/shapes/bill';
import type { Wishes } from '@/db/schema/shapes/order';
import { translator } from '@/lib/i18n';
import { regionConfig } from '@/lib/pricing/store';
import { FIELD_LIMIT } from '@/lib/pricing/store-config';

// The fields that a shop adds to its checkout, with `checkoutFields` in store.config.ts.

export type OwnField = ReturnType<typeof ownFields>[number];

/** What a browser needs to draw them. */
export function ownFields() {
  const { checkoutFields = [] } = regionConfig();
  return checkoutFields.map(({ check: _check, ...field }) => ({
    ...field,
    maxLength: FIELD_LIMIT,
  }));
}

function answersIn({ fields }: Choices) {
  const typed = new Map(Object.entries(fields ?? {}));
  const { checkoutFields = [] } = regionConfig();
  return checkoutFields.map((field) => ({ ...field, value: typed.get(field.id)?.trim() ?? '' }));
}

/** The first field that is missing or that fails its check, with words for the buyer. */
export function faultInFields(choices: Choices): { field: string; message: string } | undefined {
  const t = translator('checkoutProblems');
  for (const { id, label, required, check, value } of answersIn(choices)) {
    const message = value ? check?.(value) : required && t('own-field-needed', { label });
    if (message) return { field: `fields.${id}`, message };
  }
}

/** An order keeps each label too, so that it still reads right after the configuration changes. */
export function withFields(wishes: Wishes | null | undefined, choices: Choices): Wishes | null {
  const fields = answersIn(choices).flatMap(({ id, label, value }) =>
    value ? { id, label, value } : [],
  );
  if (fields.length === 0) return wishes ?? null;
  return { gift: null, instructions: null, ...wishes, fields };
}
