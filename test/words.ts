import { createTranslator } from 'next-intl';
import { messagesIn } from '@/lib/i18n';
import type { Language } from '@/lib/regions';

type Values = Record<string, string | number | Date>;

const ANYTHING = '\u0000';

/** The shop's texts by their keys, so that a fork can reword any of them and stay green. */
export function wordsIn(language: Language) {
  const t = createTranslator({
    locale: language,
    messages: messagesIn(language),
    onError(error) {
      throw error;
    },
  });

  /** The text as a buyer reads it, without its tags. */
  function words(key: string, values: Values = {}): string {
    const tags = namesIn(key, /<(\w+)>/g).map((tag) => [tag, (inner: string) => inner]);
    return t.markup(key, { ...Object.fromEntries(tags), ...values });
  }

  /** Matches the text, with anything in the plain placeholders that `values` leaves out. */
  function like(key: string, values: Values = {}): RegExp {
    const open = namesIn(key, /\{(\w+)\}/g).map((name) => [name, ANYTHING]);
    const text = words(key, { ...Object.fromEntries(open), ...values });
    return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(ANYTHING, '.+'));
  }

  function namesIn(key: string, pattern: RegExp) {
    return [...String(t.raw(key)).matchAll(pattern)].map(([, name]) => name);
  }

  return Object.assign(words, { like });
}

export const en = wordsIn('en');
export const de = wordsIn('de');
export const ja = wordsIn('ja');
