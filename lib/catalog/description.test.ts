import { expect, test } from 'vitest';
import { blocksOf } from './description';

test('lines with a bullet or a number are lists, and the rest paragraphs', () => {
  expect(blocksOf('Oak.\nOiled.\n\nCare:\n- Wipe\n◦ gently\n\n3. Dry\n\n・軽い')).toMatchObject([
    { kind: 'paragraph', text: 'Oak.\nOiled.' },
    { kind: 'paragraph', text: 'Care:' },
    { kind: 'list', items: [{ text: 'Wipe' }, { text: 'gently', isNested: true }] },
    { kind: 'list', items: [{ text: 'Dry', number: 3 }] },
    { kind: 'list', items: [{ text: '軽い' }] },
  ]);
});

test.each(['-5 °C or colder', '1.5 litres', '*Not for children', '2024. A good year'])(
  '%j is no list',
  (text) => {
    expect(blocksOf(text)).toEqual([{ kind: 'paragraph', text }]);
  },
);
