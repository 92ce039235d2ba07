import type { RegionConfig } from './store-config';

type Restriction = NonNullable<RegionConfig['restrictions']>[number];

/** Any of the words, however it is spaced: `pobox` is also `p o box`. */
function anyOf(...words: string[]): string {
  const loose = (word: string) => [...word].join(' ?').replaceAll('o', '[o0]');
  return `(?:${words.map(loose).join('|')})`;
}

const NUMBER = String.raw`\s?(?:(?:no|nr|n|num|number|nummer|numero)\s?)?\d`;
const STREET = 'road|rd|lane|ln|street|st|avenue|ave|drive|way|close|court|strasse|str|weg|platz';

/** A name that can mean nothing else, unless a street is called after it. */
const named = (...words: string[]) =>
  String.raw`\b${anyOf(...words)}(?:${NUMBER}|\b(?! (?:${STREET})\b))`;
/** A word that means a box only with the box's number after it. */
const numbered = (...words: string[]) => String.raw`\b${anyOf(...words)}${NUMBER}`;

const patterns: Record<Restriction, RegExp[]> = {
  RestrictPOBoxes: [
    named('pobox', 'gpobox', 'uspspobox', 'postofficebox', 'postoffbox', 'podrawer', 'pobx'),
    named('postfach', 'postschliessfach', 'apartadodecorreos', 'apartadopostal', 'boitepostale'),
    numbered(
      'pob',
      'pobin',
      'postofficebx',
      'postbox',
      'postalbox',
      'postofficedrawer',
      'callerbox',
    ),
    numbered('postf', 'postbus', 'apdodecorreos', 'apdocorreos', 'casepostale', 'casellapostale'),
    String.raw`(?:^|\n)(?:pf|apartado|apdo|p ?box)${NUMBER}`,
    // Under a street, `PO 12` is a purchase order. On a rural route or a base, `Box 12` is a door.
    String.raw`^p ?o${NUMBER}+$`,
    String.raw`^(?![^]*\b(?:rr|r r|route|hc|hcr|psc|cmr|unit) \d)(?:[^]*\n)?box${NUMBER}`,
    '私\\s?書\\s?[箱函]',
  ].map((source) => new RegExp(source)),
  RestrictPackstations: [
    named('packstation', 'dhlpackstation', 'paketstation', 'pakstation', 'packetstation'),
    numbered('packst', 'packstat'),
  ].map((source) => new RegExp(source)),
};

/** Whether an address's street lines name a place of that kind, however they spell it. */
export function isRestricted(restriction: Restriction, lines: (string | null)[]): boolean {
  const plain = lines.map((line) => plainWords(line ?? '')).filter(Boolean);
  // A name can also be broken over two lines.
  const readings = [plain.join('\n'), plain.join(' ')];
  return patterns[restriction].some((pattern) => readings.some((text) => pattern.test(text)));
}

/** `Ｐ.Ｏ.Box#12` is `p o box 12`. */
function plainWords(line: string): string {
  const folded = line
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss');
  return folded.match(/\p{L}+|\p{N}+/gu)?.join(' ') ?? '';
}
