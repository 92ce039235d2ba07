import type { Language } from './regions';

/** A text in as many of the shop's languages as the merchant has written it in. */
export type Localized = Partial<Record<Language, string>>;

/** The text in that language, or else in one that it has: a catalogue need not be translated. */
export function inLanguage(text: Localized, language: Language): string {
  return text[language] ?? text.en ?? text.de ?? text.ja ?? '';
}
