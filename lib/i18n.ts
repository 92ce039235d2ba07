import { createTranslator, type NamespaceKeys, type NestedKeyOf } from 'next-intl';
import { de } from '@/messages/de';
import { en } from '@/messages/en';
import { ja } from '@/messages/ja';
import type { Language } from './regions';
import { settings } from './settings';
import { singleton } from './singleton';

export type Messages = typeof en;

declare module 'next-intl' {
  interface AppConfig {
    Messages: Messages;
  }
}

/** The region's locale and texts. Every buyer of one shop reads the same language. */
export function localization() {
  const { locale, language, timeZone } = settings();
  return { locale, timeZone, messages: messagesIn(language) };
}

export function messagesIn(language: Language): Messages {
  return { en, de, ja }[language];
}

/** Buyer-facing text outside React: error messages, mail, and the notes that Amazon shows. */
export function translator<Namespace extends NamespaceKeys<Messages, NestedKeyOf<Messages>>>(
  namespace: Namespace,
) {
  // Kept, because a translator parses each text when it first needs it.
  return singleton(`translator ${namespace}`, () =>
    createTranslator<Messages, Namespace>({ ...localization(), namespace }),
  );
}
