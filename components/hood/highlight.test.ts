import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlight } from './highlight';

const tokensOf = (html: string) =>
  [...html.matchAll(/<span class="(\w+)">(.*?)<\/span>/g)].map(
    ([, kind, text]) => `${kind} ${text}`,
  );

test.each([
  ['<Amount>1.00</Amount>', ['name &lt;Amount&gt;', 'value 1.00', 'name &lt;/Amount&gt;']],
  ['  "a": "b",\n  "c": null', ['name   "a"', 'value "b"', 'name   "c"', 'word null']],
  [
    'POST /mws\nA.B=c d\nMAC=[redacted]',
    ['word POST', 'name A.B', 'value c d', 'name MAC', 'aside [redacted]'],
  ],
])('colours %j', (text, tokens) => {
  expect(tokensOf(highlight(text, 'wire'))).toEqual(tokens);
});

test('colours source', () => {
  expect(tokensOf(highlight("await api.send('a // b'); // c", 'source'))).toEqual([
    'word await',
    'name send',
    "value 'a // b'",
    'aside // c',
  ]);
});

test('whatever the text, it comes out as that text, and the only markup is ours', () => {
  const pieces = fc.constantFrom(
    '<',
    '>',
    '&',
    '"',
    "'",
    '=',
    '\n',
    '/',
    'a',
    '&lt;',
    '<img src=x>',
  );
  const texts = fc.array(fc.oneof(pieces, fc.string())).map((all) => all.join(''));
  fc.assert(
    fc.property(texts, fc.constantFrom('wire', 'source'), (text, language) => {
      const plain = highlight(text, language).replace(/<span class="\w+">|<\/span>/g, '');
      expect(plain).not.toMatch(/[<>]/);
      expect(plain.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&')).toBe(
        text,
      );
    }),
  );
});
