import fc from 'fast-check';
import { expect, test } from 'vitest';
import { xmlDocument } from '../mws/xml';
import { MalformedXml, readXml } from './xml-reader';

test('reads back any text that was written', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })), (text) => {
      const [first] = readXml(xmlDocument('a', { b: text }));
      expect(first).toEqual({ path: 'a.b', text: text.trim() });
    }),
    { seed: 1 },
  );
});

test('joins text, entities and CDATA, and skips the rest', () => {
  const xml =
    '<?xml version="1.0"?><a x="1"><!-- no -->&#233;&#x65E5;<![CDATA[<&]]]]><![CDATA[>]]><b /></a>';
  expect([...readXml(xml)]).toEqual([
    { path: 'a.b', text: '' },
    { path: 'a', text: 'é日<&]]>' },
  ]);
});

test.each([
  '',
  '<a>',
  '<a></b>',
  '<a/><b/>',
  '<a/>x',
  '<a>&</a>',
  '<a>&#x110000;</a>',
  '<!DOCTYPE a><a/>',
  '<a>'.repeat(17) + '</a>'.repeat(17),
])('refuses %j', (xml) => {
  expect(() => [...readXml(xml)]).toThrow(MalformedXml);
});
