import fc from 'fast-check';
import { expect, test } from 'vitest';
import { htmlToText, textToHtml } from './html';

test.each([
  ['<h2>Mug</h2>\n<p>Holds\n<b>350</b>&nbsp;ml<br/>Or less</p>', 'Mug\n\nHolds 350 ml\nOr less'],
  ['<style>p {}</style><!-- note -->Text<script>run()', 'Text'],
  ['Cr&egrave;me &#8364;5 &#x6E6F; &amp;lt; &unknown;', 'Crème €5 湯 &lt; &unknown;'],
  [
    '<ol><li><p>Rinse</p><p>well</p></li><li>Dry<ul><li>flat</li></ul></li></ol>',
    '1. Rinse well\n2. Dry\n◦ flat',
  ],
  [
    '<ul><li><span>Oak<br></span></li><li></li><li><div>Ash</div></li></ul>End',
    '• Oak\n• Ash\n\nEnd',
  ],
  [
    '<table><tr><th>Size</th><th>cm</th></tr><tr><td><p>S</p></td><td>69</td></tr></table>',
    'Size | cm\nS | 69',
  ],
  ['<a href="https://example.com">Guide</a><img src="a.png" alt="A"><p>&nbsp;</p>', 'Guide'],
  ['No tags,\n but lines\n\nand more', 'No tags,\nbut lines\n\nand more'],
  ['2 < 3 and 5 > 4', '2 < 3 and 5 > 4'],
])('reads %j as text', (html, text) => {
  expect(htmlToText(html)).toBe(text);
});

test('text stays text on its way through HTML', () => {
  const text = 'Salt & <b>pepper</b>\nin two lines\n\nand two paragraphs';
  expect(htmlToText(textToHtml(text))).toBe(text);
});

test('any paragraphs and lists come back from HTML as they were', () => {
  const word = fc.stringMatching(/^[a-zé湯<>&"';#/]{1,8}$/);
  const line = fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));
  const lines = fc.array(line, { minLength: 1, maxLength: 3 });
  const section = fc
    .tuple(lines, lines)
    .map(
      ([paragraph, items]) =>
        `${paragraph.join('\n')}\n\n${items.map((item) => `• ${item}`).join('\n')}`,
    );
  const check = fc.property(fc.array(section, { maxLength: 3 }), (sections) => {
    const text = sections.join('\n\n');
    expect(htmlToText(textToHtml(text))).toBe(text);
  });
  fc.assert(check, { seed: 15 });
});
