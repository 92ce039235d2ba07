import { expect, test } from 'vitest';
import { htmlToText, textToHtml } from './html';

test.each([
  ['<h2>Mug</h2>\n<p>Holds\n<b>350</b>&nbsp;ml<br/>Or less</p>', 'Mug\n\nHolds 350 ml\nOr less'],
  ['<style>p {}</style><!-- note -->Text<script>run()', 'Text'],
  ['Cr&egrave;me &#8364;5 &#x6E6F; &amp;lt; &unknown;', 'Crème €5 湯 &lt; &unknown;'],
  ['2 < 3 and 5 > 4', '2 < 3 and 5 > 4'],
])('reads %j as text', (html, text) => {
  expect(htmlToText(html)).toBe(text);
});

test('text stays text on its way through HTML', () => {
  const text = 'Salt & <b>pepper</b>\nin two lines\n\nand two paragraphs';
  expect(htmlToText(textToHtml(text))).toBe(text);
});
