import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEnvFile } from './parse';

const read = (text) => parseEnvFile(Buffer.from(text));
const utf16 = (text) => Buffer.from(text, 'utf16le');

const clean = 'AMAZON_PAY_ENV=live\nKEY="first\n\n# second"\nMAIL_FROM=Töpferei 窯\n';
const meant = { AMAZON_PAY_ENV: 'live', KEY: 'first\n\n# second', MAIL_FROM: 'Töpferei 窯' };

test.each([
  ['as it is', clean],
  ['with a byte-order mark', `\uFEFF${clean}`],
  ['in UTF-16', utf16(`\uFEFF${clean}`)],
  ['in big-endian UTF-16', utf16(`\uFEFF${clean}`).swap16()],
  ['in UTF-16 with no mark', utf16(clean)],
  ['in big-endian UTF-16 with no mark', utf16(clean).swap16()],
  ['with Windows line ends', clean.replaceAll('\n', '\r\n')],
  ['with no last line end', clean.trimEnd()],
  ['below a line of one space', ` \n${clean}`],
  ['below an indented comment', `\t # Don't say "A=b\n${clean}`],
  [
    'below a comment in Latin-1',
    Buffer.concat([Buffer.from('# für\n', 'latin1'), Buffer.from(clean)]),
  ],
  ['for a shell', clean.replace(/^(?=\w+=)/gm, 'export ')],
  ['with spaces and a remark', clean.replace('=live', ' = live  # at last')],
])('a file is read %s', (_, saved) => {
  expect(read(saved)).toEqual(meant);
});

test.each([
  ['A=', ''],
  ['A= # none', ''],
  ['A=pa$$word${HOME}', 'pa$$word${HOME}'],
  ["A=it's=so", "it's=so"],
  ['A="a#b" # remark', 'a#b'],
  ['A=" a\\nb "', ' a\nb '],
  ["A='a\\nb'", 'a\\nb'],
  ['A=`"a" \'b\'`', '"a" \'b\''],
  ['A="C:\\repos\\shop\\"', 'C:\\repos\\shop\\'],
  ['A=first\nA=last', 'last'],
])('%j gives %j', (line, A) => {
  expect(read(`${line}\nB="b"`)).toEqual({ A, B: 'b' });
});

test.each([
  ['ADMIN_PASSWORD hunter2', 'is not NAME=value'],
  ['ADMIN_PASSWORD: hunter2', 'is not NAME=value'],
  ['ADMIN PASSWORD=hunter2', 'is not NAME=value'],
  ['=hunter2', 'is not NAME=value'],
  ['// hunter2', 'is not NAME=value'],
  ['ADMIN_PASSWORD="hunter2', 'has a quote'],
  ['ADMIN_PASSWORD="hunter2"2', 'has a quote'],
  [Buffer.from('ADMIN_PASSWORD=hunter2ü', 'latin1'), 'is in another encoding'],
  [utf16('ADMIN_PASSWORD=hunter2'), 'is in another encoding'],
])('an unreadable line is named by its number alone: %#', (line, fault) => {
  const file = Buffer.concat([clean, line, '\nB="b"\n'].map((part) => Buffer.from(part)));
  expect(() => read(file)).toThrow(new RegExp(`^Check .env:\n  line 6: ${fault}[^\n]*$`));
  expect(() => read(file)).not.toThrow('hunter2');
});

test('whatever the lines around it, a setting is read or the file is refused', () => {
  const unit = fc.constantFrom(...'A=# \t\r\\:\uFEFF\u00A0', 'export ');
  const lines = fc.array(fc.string({ unit, maxLength: 6 }), { maxLength: 2 });
  fc.assert(
    fc.property(lines, lines, (above, below) => {
      let outcome;
      try {
        outcome = read([...above, 'B=b', ...below].join('\n')).B;
      } catch (error) {
        outcome = error.message;
      }
      expect(outcome).toMatch(/^b$|^Check .env/);
    }),
    { numRuns: 1000 },
  );
});
