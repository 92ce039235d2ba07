import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toDecimal } from '@/lib/money';
import { currencies } from '@/lib/regions';
import { useDatabase } from '@/test/database';
import { succeeded } from '@/test/orders';
import { kindOf } from './kinds';
import { limits } from './limits';
import { readAmount, readMoment } from './read-cells';
import { readSettlementFile } from './read-file';

useDatabase();

const FILE = `"SellerId","A0EXAMPLE00001"
"SettlementStartDate","2026-03-13T00:00:00 -0800"
"SettlementEndDate","2026-03-14T00:00:00 -0800"
"TransactionPostedDate","SettlementId","AmazonTransactionId","TransactionType","StoreName","CurrencyCode","TransactionAmount","TotalTransactionFee","NetTransactionAmount"
"2026-03-13T02:10:00 -0800","80000000001","","Transfer","","USD","-120.00","0","-120.00"
"2026-03-13T09:30:00 -0800","80000000001","P01-1-1-C1","Capture","Café","USD","1250.00","-36.50","1213.50"
`;
const read = (file: string | Buffer) => readSettlementFile(Buffer.from(file));

test('reads the seller, the period and the rows', () => {
  expect(read(FILE)).toMatchObject({
    sellerId: 'A0EXAMPLE00001',
    reports: [
      {
        amazonId: '80000000001',
        currency: 'USD',
        startsAt: new Date('2026-03-13T08:00Z'),
        endsAt: new Date('2026-03-14T08:00Z'),
        rows: [
          { kind: 'transfer', transactionId: null, gross: -12_000, fee: 0, net: -12_000 },
          { kind: 'capture', postedAt: new Date('2026-03-13T17:30Z'), fee: -3650, net: 121_350 },
        ],
      },
    ],
  });
});

const bare = FILE.replaceAll('"', '');
const table = bare
  .trim()
  .split('\n')
  .map((line) => line.split(','));

test.each(
  Object.entries({
    'no space before the offset': FILE.replaceAll(' -0800', '-0800'),
    'a title, blank lines and a misspelt name': `Report\n\n${FILE.replace('EndDate', 'EndData')}\n`,
    'padded lines and no zeros': `\ufeff${bare
      .replace(/^(Se.*)$/gm, '$1,,,,,,,')
      .replace(/\.00|(?<=\.5)0/g, '')
      .replaceAll('\n', '\r\n')}`,
    'semicolons and decimal commas': bare.replaceAll(',', ';').replaceAll('.', ','),
    'tabs in UTF-16': Buffer.from(`\ufeff${bare.replaceAll(',', '\t')}`, 'utf16le'),
    'a code page that cannot be told': Buffer.from(FILE.replace('é', '\x8e\x9a'), 'latin1'),
    'accounting format': FILE.replace(/"-([\d.]+)"/g, '"($$$1)"').replace('1250', '$$1,250'),
    'the id as a number': FILE.replace('80000000001', '8.0000000001E+10').replace(
      '80000000001',
      '80,000,000,001.00',
    ),
    'American dates': FILE.replace(/2026-03-(\d\d)T/g, '3/$1/26 '),
    'columns in another order': table
      .map((cells, at) => (at < 3 ? cells : cells.toReversed()).join())
      .join('\n'),
  }),
)('reads the same with %s', (_, file) => {
  expect(read(file)).toEqual(read(FILE));
});

test.each(
  [
    [FILE.slice(0, -5), 'never closed'],
    [bare.slice(0, -9), 'Row 6, NetTransactionAmount: It is empty'],
    [FILE.replace('"TransactionAmount"', '"Sum"'), 'no column TransactionAmount'],
    [FILE.replace('1250.00', ''), 'Row 6, TransactionAmount: It is empty'],
    [FILE.replace('1250.00', '1,250'), 'Row 6, TransactionAmount: "1,250" could be'],
    [FILE.replace('1250.00', '9999999999999'), 'too large'],
    [FILE.replaceAll('80000000001', '8E+10'), 'rounded it to 8E+10'],
    [FILE.replaceAll('USD', 'CHF'), 'Row 5, CurrencyCode: "CHF"'],
    [FILE.replace(/2026-03-\d\dT/g, '3/4/2026 '), 'either number could be the month'],
    [FILE.replace('2026-03-13T09', '0026-03-13T09'), 'is not a time'],
    [FILE.replace('03-13T09', '02-30T09'), 'Row 6, TransactionPostedDate'],
    [FILE + 'x\n'.repeat(limits.rows + 50), 'more than 120,000 rows'],
  ].map(([file, cause]) => [cause, file]),
)('refuses a file, saying: %s', (cause, file) => {
  expect(read(file)).toMatchObject({ ok: false, message: expect.stringContaining(cause) });
});

test('a file of several settlements gives each the span of its own rows', () => {
  const { reports } = succeeded(read(FILE.replace('80000000001', '80000000000')));
  expect(reports.map(({ amazonId, endsAt }) => [amazonId, endsAt.toISOString()])).toEqual([
    ['80000000000', '2026-03-13T10:10:00.000Z'],
    ['80000000001', '2026-03-13T17:30:00.000Z'],
  ]);
});

describe('a cell', () => {
  test('is the same amount however a locale writes it', () => {
    const amounts = fc.integer({ min: -2e9, max: 2e9 });
    const locales = fc.constantFrom('en-US', 'en-GB', 'de-DE', 'fr-FR', 'de-CH', 'sv-SE', 'ja-JP');
    fc.assert(
      fc.property(amounts, fc.constantFrom(...currencies), locales, (amount, currency, locale) => {
        const plain = toDecimal(amount, currency);
        const digits = { minimumFractionDigits: currency === 'JPY' ? 0 : 2 };
        for (const text of [
          plain,
          `${Number(plain)}`,
          Number(plain).toLocaleString(locale, digits),
        ]) {
          expect(readAmount(text, currency), text).toEqual({ ok: true, amount });
        }
      }),
    );
  });

  test('with any text in it is read or refused, and never throws', () => {
    const text = fc.oneof(fc.string(), fc.stringMatching(/^[\d.,:/TE()+ -]{0,25}$/));
    fc.assert(
      fc.property(text, fc.nat(8), (cell, column) => {
        const rows = [
          ...table.slice(0, 5),
          table[5].with(column, `"${cell.replaceAll('"', '""')}"`),
        ];
        const result = read(rows.map((cells) => cells.join()).join('\n'));
        if (result.ok) expect(result.reports.flatMap(({ rows }) => rows)).toHaveLength(2);
        else expect(result.message).toMatch(/^Row 6/);
      }),
    );
  });

  test.each([
    ['2026-07-01 14:05', '2026-07-01T21:05Z'],
    ['01.07.2026 14:05', '2026-07-01T21:05Z'],
    ['2026/7/1 2:05:00 PM', '2026-07-01T21:05Z'],
    ['2026-07-01T14:05:00+09:00', '2026-07-01T05:05Z'],
    ['20260701T140500Z', '2026-07-01T14:05Z'],
  ])('%s is %s for a shop in Los Angeles', (text, time) => {
    expect(readMoment(text, null)).toEqual({ ok: true, at: new Date(time) });
  });
});

test.each([
  ['A-to-z Guarantee Claim', -1, 'chargeback'],
  ['AmazonA-ZRefund', -1, 'chargeback'],
  ['Dispute', 1, 'chargeback-won'],
  ['Dispute', 0, 'fee'],
  ['Authorization', 1, 'fee'],
  ['Reserve', -1, 'other'],
])('%s of %i is a %s', (type, gross, kind) => {
  expect(kindOf(type, gross)).toBe(kind);
});
