import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  namePayJetBatch,
  payJetBatchRecord,
  readPayJetBatchResult,
  writePayJetBatch,
} from './batch';

const [PayID, XID, NEW] = ['a', 'b', 'c'].map((letter) => letter.repeat(32));
const money = { Amount: 2300, Currency: 'EUR', TransID: 'S02-1', RefNr: 'x-capture1', PayID, XID };
const { name, head } = namePayJetBatch('Shop', '20270104', 7);
const records = [
  payJetBatchRecord({ action: 'CAPTURE', ...money }),
  payJetBatchRecord({ action: 'COR', PayID }),
];
const batch = { head, records };
const CAPTURE = `AmazonAPA,CAPTURE,2300,EUR,S02-1,x-capture1,${PayID},${XID}`;
const result = [
  'HEAD,Shop,20270104,1.1',
  `${CAPTURE},OK,00000000,${NEW},Completed,S02-1,,2300,2300,0`,
  `AmazonAPA,COR,${PayID},FAILED,21500985,,,,,`,
  'FOOT,2,2300',
].join('\r\n');

test('a file has its name, HEAD and FOOT', () => {
  expect(name).toBe('T20270104Shop007.dat');
  expect(writePayJetBatch(batch)).toBe(
    `HEAD,Shop,20270104,1.1\r\n${CAPTURE}\r\nAmazonAPA,COR,${PayID}\r\nFOOT,2,2300\r\n`,
  );
});

test.each(['a,b', 'a\r\nFOOT', '', 'é'])('no field can be %j', (TransID) => {
  expect(() => payJetBatchRecord({ action: 'CREDIT', ...money, TransID })).toThrow('cannot hold');
});

test.each([
  ['as it comes', result],
  ['with other line ends', `${result.replaceAll('\r\n', '\n')}\n\n`],
  ['without codes', result.replace(/,(00000000|21500985)/g, '')],
])('a result is read %s', (_, content) => {
  expect(readPayJetBatchResult(batch, content).results).toEqual([
    { record: records[0], outcome: 'done', xid: NEW, amazonStatus: 'Completed' },
    { record: records[1], outcome: 'failed', xid: null, amazonStatus: null },
  ]);
});

test.each([
  ['HEAD line', result.replace('Shop', 'Other')],
  ['record 1 is not one', result.replace('2300,EUR', '2301,EUR')],
  ['record 2 is not one', result.replace(/AmazonAPA,COR.*/, `${CAPTURE},OK`)],
  ['record 1 has no status', writePayJetBatch(batch)],
  ['as many records', result.replace(/AmazonAPA,COR.*\r\n/, '')],
])('a wrong result is refused: %s', (why, content) => {
  expect(readPayJetBatchResult(batch, content).why).toContain(why);
});

test('a result that is cut off anywhere is refused', () => {
  fc.assert(
    fc.property(fc.nat(result.length - 1), (length) => {
      expect(readPayJetBatchResult(batch, result.slice(0, length)).ok).toBe(false);
    }),
  );
});
