import type { Category } from '@/db/product-drafts';
import type { ProductForm } from '@/lib/catalog/editing/product-form';
import type { Flaw } from '@/lib/catalog/editing/product-rules';
import { inLanguage, type Localized } from '@/lib/localized';
import type { Currency, Language } from '@/lib/regions';

export interface Shop {
  language: Language;
  currency: Currency;
  categories: Category[];
  taxClasses: string[];
  /** File names, by id. */
  downloads: Record<string, string>;
}

/** What every part of the editor is given. It shows one language and one currency at a time. */
export interface Editing {
  form: ProductForm;
  change: (changes: Partial<ProductForm> | ((form: ProductForm) => Partial<ProductForm>)) => void;
  flaws: Flaw[];
  language: Language;
  currency: Currency;
}

export function errorOf({ flaws, currency }: Editing, field: string, index?: number) {
  const isShown = (flaw: Flaw) => (flaw.currency ?? currency) === currency;
  return flaws.find((flaw) => flaw.field === field && flaw.index === index && isShown(flaw))
    ?.message;
}

/** Props for a control that edits one translation, and shows the fallback while that is blank. */
export function translation(text: Localized, language: Language, set: (text: Localized) => void) {
  return {
    lang: language,
    value: text[language] ?? '',
    placeholder: inLanguage(text, language),
    onChange: ({ target }: { target: { value: string } }) =>
      set({ ...text, [language]: target.value }),
  };
}
