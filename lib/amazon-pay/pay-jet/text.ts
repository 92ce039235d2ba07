import { fitsPayJetField } from './envelope';

const SPELLINGS: [RegExp, string][] = [
  [/&/g, '+'],
  [/[=\u2010-\u2015\u2212]/g, '-'],
  [/[\u2018-\u201B]/g, "'"],
  [/[\u201C-\u201F]/g, '"'],
  [/€/g, 'EUR'],
];

/** Free text, such as a note, as one field of at most `limit` characters that is only ever text. */
export function toPayJetText(text: string, limit: number): string {
  const start = text.slice(0, 16 * limit).normalize('NFC');
  return (
    Array.from(start, spell)
      .join('')
      .replace(/\s+/g, ' ')
      .trim()
      // Even on a live account, `Test:0000` has the gateway report a success and do nothing.
      .replace(/^(test) ?:/i, '$1 -')
      .slice(0, limit)
      .trimEnd()
  );
}

function spell(character: string): string {
  if (fitsPayJetField(character)) return character;
  if (/\s/.test(character) || character < ' ') return ' ';
  const bare = character.normalize('NFKD').replace(/[\u0300-\u036F]/g, '');
  const spelt = SPELLINGS.reduce((rest, [marks, plain]) => rest.replace(marks, plain), bare);
  return fitsPayJetField(spelt) ? spelt : '?';
}
