import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCsv } from './read';
import { csvResponse } from './write';

const options = { headings: ['sku', 'title', 'price'], maxRows: 20 };
const clean = 'sku,title,price\n007,Crème – Größe 2,€5\n';
const hex = (digits) => Buffer.from(digits, 'hex');
const withTitle = (bytes) => Buffer.concat([Buffer.from('sku,title\n1,'), bytes]);

function cellsOf(file, more = {}) {
  const read = readCsv(Buffer.from(file), { ...options, ...more });
  return read.ok ? read.rows.map(({ cells }) => cells) : read;
}

describe('a file as people save it', () => {
  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(clean, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(clean.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
    ['decomposed accents', clean.normalize('NFD')],
    ['semicolons', `sep=;\n${clean.replaceAll(',', ';')}`],
    ['tabs', clean.replaceAll(',', '\t')],
    ['old Mac line ends', clean.replaceAll('\n', '\r')],
    ['a title and blank rows', `Our "best, prices\n\n${clean.replace('\n', '\r\n,,\r\n')}\n,,\n`],
    ['other headings', clean.replace('sku,title', '"SKU", Title ')],
    ['a guarded number', clean.replace('007', "'007")],
    ['a number as a formula', clean.replace('007', '="007"')],
  ])('reads the same with %s', (_name, file) => {
    expect(cellsOf(file)).toEqual([['007', 'Crème – Größe 2', '€5']]);
  });

  test('is Shift_JIS if it has kana', () => {
    expect(cellsOf(withTitle(hex('939282cc82dd')))).toEqual([['1', '湯のみ']]);
  });

  test('is Windows-1252 if Shift_JIS would put a kanji inside a word', () => {
    expect(cellsOf(withTitle(Buffer.from('Crème', 'latin1')))).toEqual([['1', 'Crème']]);
  });

  test('is asked about if it reads well in two encodings', () => {
    const file = withTitle(hex('9492'));
    expect(cellsOf(file)).toMatchObject({
      code: 'ambiguous-encoding',
      message: expect.stringContaining('Line 2'),
    });
    expect(cellsOf(file, { encoding: 'shift_jis' })).toEqual([['1', '白']]);
    expect(cellsOf(file, { encoding: 'windows-1252' })).toEqual([['1', '”’']]);
  });

  test('has its rows numbered as in a spreadsheet', () => {
    const read = readCsv(Buffer.from('Prices\nsku,title\n1,"two\nlines"\n\n,\n2,b'), options);
    expect(read).toMatchObject({ rows: [{ number: 3 }, { number: 6 }] });
  });
});

test.each([
  ['empty-file', ' \n'],
  ['not-csv', hex('504b03040000')],
  ['no-header', '1,Mug,5'],
  ['wrong-encoding', 'sku,title\n1,a\0b'],
  ['unclosed-quote', 'sku,title\n1,"Mug'],
  ['too-many-cells', 'sku,price,title\n1,12,50,\n2,3,Mug'],
  ['too-many-rows', `sku,title\n${'1,Mug\n'.repeat(21)}`],
])('refuses with %s', (code, file) => {
  expect(cellsOf(file)).toMatchObject({ ok: false, code });
});

test('any bytes give rows or a refusal', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      expect(readCsv(withTitle(bytes), options)).toHaveProperty('ok');
    }),
  );
});

describe('writing', () => {
  test('keeps a spreadsheet from running a cell, but leaves numbers as numbers', async () => {
    const row = ['=1+1', '+49 30', '@sum', ' -2+3', 'a;=1', '-12.50', 3, null];
    expect(await csvResponse('a.csv', [row]).text()).toBe(
      `'=1+1,'+49 30,'@sum,' -2+3,"a;=1",-12.50,3,\r\n`,
    );
  });

  test('gives back what was written', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...`'"=-@,;\n\t 07aé湯`) })
      .map((cell) => cell.trim());
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.constant('1'), text, text)), async (rows) => {
        const file = await csvResponse('a.csv', [options.headings, ...rows]).arrayBuffer();
        expect(cellsOf(file)).toEqual(rows);
      }),
    );
  });
});
