import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutText, percentEncode } from './text';

const graphemes = (text: string) => [...new Intl.Segmenter().segment(text)].map((s) => s.segment);

test('percent-encoding leaves only unreserved characters bare, and loses nothing', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(percentEncode(text)).toMatch(/^([\w.~-]|%[0-9A-F]{2})*$/);
      expect(decodeURIComponent(percentEncode(text))).toBe(text);
    }),
  );
  expect(percentEncode("a b*!'()~")).toBe('a%20b%2A%21%27%28%29~');
});

test('half an emoji is replaced and does not throw', () => {
  expect(percentEncode('\ud83c')).toBe('%EF%BF%BD');
});

test.each(['units', 'bytes'] as const)(
  'cutting by %s keeps all whole characters that fit',
  (unit) => {
    const size = (text: string) => (unit === 'bytes' ? Buffer.byteLength(text) : text.length);
    const character = fc.constantFrom('a', 'é', 'e\u0301', '日', '🎁', '👍🏽', '🇩🇪', '👨‍👩‍👧');

    fc.assert(
      fc.property(fc.string({ unit: character, maxLength: 20 }), fc.nat(40), (text, limit) => {
        const cut = cutText(text, limit, unit);
        const [kept, all] = [graphemes(cut), graphemes(text)];

        expect(size(cut)).toBeLessThanOrEqual(limit);
        expect(kept).toEqual(all.slice(0, kept.length));
        if (cut !== text) expect(size(cut + all[kept.length])).toBeGreaterThan(limit);
      }),
    );
  },
);
