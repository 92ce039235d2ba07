import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { SearchDocument } from '@/db/search/documents';
import type { Language } from '@/lib/regions';
import { toSearchText } from '@/lib/search-text';
import { ProductIndex } from './product-index';

function indexOf(documents: Partial<SearchDocument>[], language: Language = 'en') {
  const index = new ProductIndex(language);
  for (const [rank, document] of documents.entries()) {
    const blank = { title: '', labels: [], skus: [], description: '' };
    index.add({ id: document.title!, rank, ...blank, ...document });
  }
  return index;
}

test('a title comes before a label, and that before a description', () => {
  const index = indexOf([
    { title: 'Spring Dress' },
    { title: 'Polish', description: 'For a ring. Ring, ring!' },
    { title: 'Gold Band', labels: ['Rings'] },
    { title: 'Ring Holder in Turned Oak' },
    { title: 'Silver Ring' },
  ]);
  expect(index.search('ring')).toEqual([
    'Silver Ring',
    'Ring Holder in Turned Oak',
    'Gold Band',
    'Spring Dress',
    'Polish',
  ]);
});

test('a whole SKU comes before those that begin with it, and is never corrected', () => {
  const index = indexOf([
    { title: 'Bolt', skus: ['AB-120'] },
    { title: 'Nut', skus: ['AB-12'] },
  ]);
  expect(index.search('ab-12')).toEqual(['Nut', 'Bolt']);
  expect(index.search('AB12')).toEqual(['Nut', 'Bolt']);
  expect(index.search('AB-121')).toEqual([]);
});

test.each([
  ['en', 'Knife', 'Knives'],
  ['en', 'Battery', 'Batteries'],
  ['en', 'Box', 'Boxes'],
  ['en', 'Glass', 'Glasses'],
  ['en', 'Woman', 'Women'],
  ['en', 'Knitting', 'Knitted'],
  ['en', 'Baking', 'Baked'],
  ['de', 'Topf', 'Töpfe'],
  ['de', 'Buch', 'Bücher'],
  ['de', 'Loeffel', 'Löffel'],
  ['de', 'Feuerloescher', 'Feuerlöscher'],
  ['de', 'Blaues', 'Blauen'],
  ['ja', '軽い', '軽さ'],
  ['ja', 'フィルタ', 'フィルター'],
] as const)('in %s, %s and %s find each other', (language, one, other) => {
  const index = indexOf([{ title: one }, { title: other }], language);
  expect(index.search(one)).toEqual([one, other]);
  expect(index.search(other)).toEqual([other, one]);
});

test.each([
  ['en', 'boards', 'Snowboard', true],
  ['en', 'hats', 'That Thing', false],
  ['en', 'ring', 'Red Thing', false],
  ['en', 'cat', 'Oat Bowl', false],
  ['de', 'Toepfe', 'Blumentopf', true],
  ['de', 'Hüte', 'Sonnenhut', true],
  ['de', 'masskrug', 'Maßkrug', true],
  ['de', 'blue', 'Blumentopf', false],
] as const)('in %s, does %s find %s? %s', (language, query, title, isFound) => {
  expect(indexOf([{ title }], language).search(query)).toEqual(isFound ? [title] : []);
});

test('a chance hit does not hide what was meant', () => {
  const index = indexOf([
    { title: 'Sweatshirt', description: 'Hard-wearing.' },
    { title: 'Gold Earrings' },
    { title: 'Plain White T-Shirt' },
  ]);
  expect(index.search('earings')).toEqual(['Gold Earrings', 'Sweatshirt']);
  expect(index.search('tshirt')).toEqual(['Plain White T-Shirt', 'Sweatshirt']);
});

test('nor does a slip of the merchant’s', () => {
  const boots = Array.from({ length: 50 }, (_, size) => ({ title: `Black Boot ${size + 10}` }));
  const index = indexOf([...boots, { title: 'Cuff', labels: ['blak'] }]);
  expect(index.search('blak')).toEqual(['Cuff', ...boots.map(({ title }) => title)]);
  expect(index.search('blak boots')).toHaveLength(50);
});

test('a word of the catalogue is not taken for a slip', () => {
  const index = indexOf([{ title: 'Blue Shirt' }, { title: 'Green Skirt' }]);
  expect(index.search('shirt')).toEqual(['Blue Shirt']);
  expect(index.search('green shirt')).toEqual([]);
});

const text = fc.string({ unit: fc.constantFrom(...'aeüsßné1 -まマｶ豆𠮷'), maxLength: 20 });
const documents = fc.array(fc.record({ title: text, description: text }), {
  minLength: 40,
  maxLength: 80,
});
const numbered = (all: object[]) => all.map((document, id) => ({ ...document, id: String(id) }));

test('whatever contains every word is found', () => {
  fc.assert(
    fc.property(documents, fc.nat(8), fc.constantFrom('en', 'de', 'ja'), (all, start, language) => {
      const query = [...all[0].description].slice(start, start + 3).join('');
      const words = toSearchText(query).split(' ');
      fc.pre(words[0] !== '');
      const expected = all.flatMap(({ title, description }, id) =>
        words.every((word) => toSearchText(`${title} ${description}`).includes(word))
          ? `${id}`
          : [],
      );
      expect(indexOf(numbered(all), language).search(query)).toEqual(
        expect.arrayContaining(expected),
      );
    }),
    { numRuns: 50 },
  );
});

test('an index that was edited answers like a new one', () => {
  fc.assert(
    fc.property(documents, documents, text, (before, after, query) => {
      const edited = indexOf(numbered(before));
      for (const id of before.keys()) if (id >= after.length) edited.remove(String(id));
      for (const [rank, document] of [...after.entries()].toReversed()) {
        edited.add({ ...document, id: String(rank), rank, labels: [], skus: [] });
      }
      for (const part of [query, query.slice(0, 2), query.slice(0, 4)]) {
        expect(edited.search(part)).toEqual(indexOf(numbered(after)).search(part));
      }
    }),
    { numRuns: 30 },
  );
});
