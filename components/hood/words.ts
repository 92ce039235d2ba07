import { createTranslator } from 'next-intl';
import type { Messages } from '@/lib/i18n';

export type Words = ReturnType<typeof wordsOf>;

export function wordsOf(hood: Messages['hood'], locale: string) {
  const t = createTranslator({ locale, messages: { hood }, namespace: 'hood' });
  return Object.assign(t, {
    /** For a name that a way to pay brings, and need not have words for. */
    about(section: 'purposes' | 'events' | 'reads', name: string): string | undefined {
      const texts: Record<string, string> = hood[section];
      return Object.hasOwn(texts, name) ? texts[name] : undefined;
    },
  });
}
