import { expect, test } from 'vitest';
import { parseXml } from './xml';

test.each([
  ['&lt;&gt;&quot;&apos;&amp;', `<>"'&`],
  ['&#233;&#xE9;&#0233;&#x1F381;', 'ééé🎁'],
  ['&amp;#233; &amp;lt;', '&#233; &lt;'],
  ['&constructor; &#0; &#x110000;', '&constructor; &#0; &#x110000;'],
  ['<![CDATA[&amp; <b>]]>', '&amp; <b>'],
])('%s reads as %s', (written, meant) => {
  expect(parseXml(`<Name>${written}</Name>`)).toEqual({ Name: meant });
});
