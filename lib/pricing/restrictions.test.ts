import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { addressSchema } from '@/lib/amazon-pay/address';
import { changeSettings } from '@/test/database';
import { checkDestination } from './destination';
import { isRestricted } from './restrictions';

const isBox = (street) => isRestricted('RestrictPOBoxes', street.split('|'));
const isStation = (street) => isRestricted('RestrictPackstations', street.split('|'));

test.each([
  'Post Office Bx 4',
  ...['PO Box12', 'POBox12', 'p.o.box#12', 'P. O. Box 12', 'P-O-Box 12', 'PO_Box_12', 'P/O Box A'],
  ...[
    'ＰＯ　Ｂｏｘ１２',
    'P O B O X 12',
    'P0 B0X 12',
    'PO\u200bBox\u00a012',
    'POBoxNo12',
    '12PO Box',
  ],
  ...['POB 12', 'P.O.B. 12', 'POB12', 'Post Office Box 12', 'PostOfficeBox12', 'Post Box 12'],
  ...['Postal Box No. 12', 'PO Drawer 12', 'GPO Box 12', 'P.O. Bx 12', 'Box 12', 'P.O. 12'],
  ...[
    'Postfach 12 34',
    'Postfach1234',
    'Post-Fach 12',
    'Postf. 12',
    'PF 1234',
    'Postschließfach 1',
  ],
  ...['Apartado de Correos 12', 'Apdo. 12', 'Boîte postale 12', '見本郵便局私書箱12号'],
  ...['Example Inc|PO Box 12', '1 Example Street||pobox 12', 'PO|Box 12', 'Example Inc|Box #12'],
  'PO Box|St Example Church',
])('%j is a post-office box', (street) => {
  expect(isBox(street)).toBe(true);
});

test.each([
  ...[
    '9 Boxwood Lane',
    '12 Box Elder Road',
    '1 Post Office Road',
    '3 Tempo Box Hill',
    '4 Pob Lane',
  ],
  ...[
    '12 Post Box Lane',
    '7 Post Office Box Road',
    '5 Po Boxwood Court',
    '8 Poblano Way',
    '2 Po St',
  ],
  ...['Postfachweg 3', 'Postfach-Straße 3', 'Poststraße 12', 'Pfarrgasse 1', 'Calle Pobla 3'],
  ...['RR 2 Box 12', 'HC 1|Box 12', 'PSC 1234|Box 5678', '1 Example Street|PO 4455', 'Boxberg 12'],
  ...['Box Hill Farm|12 Example Road', '1 Expo Boulevard', '100 Example Street|Apt 4B', ''],
])('%j is a street', (street) => {
  expect(isBox(street)).toBe(false);
});

test.each([
  ...[
    'Packstation142',
    'PACKSTATION 142',
    'Pack-Station 142',
    'Pack Station Nr. 142',
    'Packst. 142',
  ],
  ...[
    'Ｐａｃｋｓｔａｔｉｏｎ１４２',
    'DHLPackstation142',
    '12345678|Packstation',
    'Paketstation 142',
  ],
  ...['Pack\u00adstation 142', '12345678Packstation142', 'PackstationNr142'],
])('%j is a Packstation', (street) => {
  expect(isStation(street)).toBe(true);
});

test.each(['Packstationsweg 4', 'Packhofstraße 1', 'Packstraße 142', 'An der Station 142'])(
  '%j is none',
  (street) => {
    expect(isStation(street)).toBe(false);
  },
);

test('no case, width or punctuation hides a box', () => {
  const gap = fc.constantFrom('', ' ', '  ', '.', '. ', '-', '_', '#', '\t', '　', '\u200b');
  const wide = (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0);
  const letters = [...'pobox7'].map((letter) =>
    fc.tuple(fc.constantFrom(letter, letter.toUpperCase(), wide(letter)), gap),
  );
  fc.assert(fc.property(fc.tuple(...letters), (parts) => isBox(parts.flat().join(''))));
});

test.each([
  ['us', 'US', 'PO Box12', 'Packstation142'],
  ['de', 'DE', 'Packstation142', 'Postfach 12'],
])('%s refuses only what it restricts, in any line', (region, countryCode, refused, taken) => {
  onTestFinished(changeSettings({ AMAZON_PAY_REGION: region }));
  for (const line of ['addressLine1', 'addressLine2', 'addressLine3']) {
    const check = (street) =>
      checkDestination(addressSchema.parse({ countryCode, [line]: street }));
    expect(check(refused)).toMatchObject({ code: 'undeliverable' });
    expect(check(taken)).toEqual({ ok: true });
  }
});
