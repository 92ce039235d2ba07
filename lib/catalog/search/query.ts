import type { Language } from '@/lib/regions';
import type { Dictionary } from './dictionary';
import { inflectionsOf, isFiller, isJapanese, spellingsOf } from './words';

/** One word of a query. A product must contain one of its patterns. */
export interface Term {
  /** As typed or as corrected. */
  spellings: string[];
  inflections: string[];
  /** Strings to look for, in which a space is the edge of a word. */
  patterns: string[];
}

export function readTerms(query: string, language: Language): Term[] {
  const words = spellingsOf(query);
  const telling = words.filter((spellings) => !spellings.some(isFiller));
  return (telling.length > 0 ? telling : words).map((spellings) => toTerm(spellings, language));
}

function toTerm(spellings: string[], language: Language): Term {
  const inflections = spellings.flatMap((word) => inflectionsOf(word, language));
  const others = inflections
    .filter((form) => !spellings.some((word) => form.includes(word)))
    .map((form) => patternOf(form, language));
  return { spellings, inflections, patterns: [...spellings, ...others] };
}

/** A form can end a compound: "boards" finds "snowboard". But "hats" must not find "that". */
function patternOf(form: string, language: Language): string {
  if (isJapanese(form)) return form;
  return form.length >= (language === 'de' ? 3 : 5) ? `${form} ` : ` ${form} `;
}

interface Catalogue {
  language: Language;
  dictionary: Dictionary;
  occurs: (term: Term) => boolean;
}

/** What else a word may have meant. The catalogue's own words stand. */
export function reconsider(term: Term, catalogue: Catalogue): Term[] {
  const { language, dictionary, occurs } = catalogue;
  const { spellings, inflections } = term;
  if ([...spellings, ...inflections].some((word) => dictionary.has(word))) return [term];

  const [word = ''] = spellings;
  const singulars = inflections.filter((form) => form.length >= 4 && word === `${form}s`);
  const near = [...spellings, ...singulars].flatMap((form) => dictionary.near(form));
  if (near.length === 0) return occurs(term) ? [term] : (split(word, catalogue) ?? [term]);

  const meant = toTerm(near, language);
  const patterns = [...near, ...meant.inflections].map((form) => patternOf(form, language));
  return [{ ...meant, patterns: [...term.patterns, ...patterns] }];
}

/** Two words written as one, perhaps with a joint: "Kaffeebecher", "Frühstückstasse", "陶器のマグ". */
function split(word: string, { language, occurs }: Catalogue): Term[] | undefined {
  const shortest = isJapanese(word) ? 1 : 3;
  const cuts = Array.from({ length: Math.max(0, word.length - 2 * shortest + 1) }, (_, at) => {
    return at + shortest;
  });
  const offCentre = (cut: number) => Math.abs(word.length / 2 - cut);
  const pairs = cuts
    .sort((a, b) => offCentre(a) - offCentre(b))
    .map((cut) => [word.slice(0, cut), word.slice(cut)] as const);
  const jointed = pairs.flatMap(([left, right]) =>
    /^[ノナ]./.test(right) ? [[left, right.slice(1)] as const] : [],
  );

  for (const pair of [...jointed, ...pairs]) {
    // A lone kana or digit is in nearly every product.
    if (pair.some((part) => part.length === 1 && !/\p{Script=Han}/u.test(part))) continue;
    const terms = pair.map((part) => {
      const term = toTerm([part], language);
      const forms = [part, ...term.inflections];
      return { ...term, patterns: forms.map((form) => patternOf(form, language)) };
    });
    if (terms.every(occurs)) return terms;
  }
  return undefined;
}
