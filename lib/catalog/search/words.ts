import type { Language } from '@/lib/regions';
import { toSearchText } from '@/lib/search-text';

/** Each entry lists endings that one stem can take, with `-` for none. */
const english = [
  '- s ed ing',
  'e es ed ing',
  'y ies ied',
  'f fe ves',
  'man men mens',
  'foot feet',
  'tooth teeth',
  'mouse mice',
  'child children childrens',
  'wood wooden',
  'wool woolen woollen',
  ...['s', 'x', 'z', 'ch', 'sh', 'o'].map((end) => `${end} ${end}es`),
  ...[...'bdglmnprt'].map((end) => `${end} ${end}s ${end}${end}ed ${end}${end}ing`),
];
const german = ['- e em en er ern es n s', 'in innen', 'is isse issen', 'um en', 'us usse'];
const japanese = ['イ ク サ カッタ', 'ル タ テ マス', '- ー'];

// Catalogues in every language have English words in them.
const endings: Record<Language, string[][]> = {
  en: toEndings(english),
  de: toEndings([...german, ...english.slice(1, 3)]),
  ja: toEndings([...japanese, ...english]),
};

const fillers = new Set(
  'a an and for in of the with das der die ein eine fur mit und von'.split(' '),
);

function toEndings(entries: string[]): string[][] {
  return entries.map((entry) => entry.replace('-', '').split(' '));
}

export function wordsOf(text: string): string[] {
  return toSearchText(text).split(' ').filter(Boolean);
}

/** Each word in its spellings: "Löffel" is typed as both "loffel" and "loeffel". */
export function spellingsOf(text: string): string[][] {
  const plain = text.normalize('NFC');
  if (!/[äöü]/i.test(plain)) return wordsOf(plain).map((word) => [word]);
  const spelt = wordsOf(plain.replace(/[äöü]/gi, '$&e'));
  return wordsOf(plain).map((word, place) => [...new Set([word, spelt[place] ?? word])]);
}

/** Says nothing about a product, as in "a mug for tea". */
export function isFiller(word: string): boolean {
  return fillers.has(word);
}

/** The word's other forms, and some that are no words and so find nothing. */
export function inflectionsOf(word: string, language: Language): string[] {
  if (/\d/.test(word)) return [];
  // A German plural may add an umlaut: "Toepfe" is of "Topf".
  const spellings = language === 'de' ? [word, word.replace(/([aou])e(?=..)/g, '$1')] : [word];
  const forms = new Set<string>();
  for (const spelling of spellings) {
    for (const family of endings[language]) {
      for (const ending of family.filter((each) => spelling.endsWith(each))) {
        const stem = spelling.slice(0, spelling.length - ending.length);
        // "Ring" is no form of "red", nor "bed" of "being".
        if (isLongEnough(stem + family[0])) family.forEach((other) => forms.add(stem + other));
      }
    }
  }
  forms.delete(word);
  return [...forms];
}

function isLongEnough(word: string): boolean {
  return word.length >= (isJapanese(word) ? 2 : 3);
}

export function isJapanese(word: string): boolean {
  return /[\p{Script=Han}\p{Script=Katakana}]/u.test(word);
}
