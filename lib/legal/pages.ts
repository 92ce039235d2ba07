import { localization } from '@/lib/i18n';
import { factsOfShop } from './facts';

/** Each is at `/<name>`, and has its texts in `messages/<language>/legal.json`. */
export const legalPages = ['delivery', 'privacy', 'terms', 'seller'] as const;
export type LegalPageName = (typeof legalPages)[number];

const SLOT = /{(\w+)}/g;
const BLANK = /\[.*\]|［.*］/;

/**
 * A page with each `{slot}` filled from `store.config.ts`. It is a draft for as long as a part in
 * square brackets is left, or a slot that the configuration has nothing for.
 */
export function legalPage(name: LegalPageName) {
  const { legal } = localization().messages;
  const facts = factsOfShop();
  const templates = Object.values<{ title: string; text: string }>(legal[name].sections);
  const isUnfinished = (text: string) =>
    BLANK.test(text) || [...text.matchAll(SLOT)].some(([, slot = '']) => facts[slot] === undefined);

  return {
    title: legal[name].title,
    isDraft: templates.some(({ text }) => isUnfinished(text)),
    sections: templates.map(({ title, text }) => ({
      title,
      text: text.replace(SLOT, (_, slot: string) => facts[slot] ?? legal.missing).trim(),
    })),
  };
}
