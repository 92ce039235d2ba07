import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPayJetEnvelope, sealPayJetEnvelope, splitPayJetFields } from './envelope';
import { payJetMac } from './mac';
import { verifyPayJetNotification } from './notification';
import { toPayJetText } from './text';

const KEY = 'aB3dEf9hJk2mNp5q';
const formOf = (text: string, key = KEY) =>
  String(new URLSearchParams(sealPayJetEnvelope(text, key)));

test.each([
  ['password', 'plaintext', '9', '14ec7a6da0fbb3e50a84b47302443328'],
  ['short', 'ABCDEFGH', '8', 'd5322f2d20ef1e90'],
  [
    KEY,
    'PayID=123&Amount=4200&Currency=EUR',
    '34',
    '2b22663ce05888aa0ce2bbd7cb79032a6a28532fd045e188f61012c5c5fbff57026778f2b6f83ee9',
  ],
  [KEY, 'AddrCity=Köln', '13', '1b50f2daec718a25bfe598a2ed7cafcd'],
])('under %s, %s is sealed as other clients seal it', (key, text, Len, Data) => {
  expect(sealPayJetEnvelope(text, key)).toEqual({ Len, Data });
  expect(openPayJetEnvelope(`len=${Len}&DATA=${Data.toUpperCase()}`, key)).toBe(text);
});

test('text that is padded with spaces is cut at Len', () => {
  const form = 'Len=23&Data=c5f737c142271c79b9127c30a934286cf395b7f49cd7e559';
  expect(openPayJetEnvelope(form, KEY)).toBe('Status=OK&Code=00000000');
});

test('any bytes come out as they went in, zeros at the end included', () => {
  const bytes = fc.array(fc.oneof(fc.constant(0), fc.nat(255)), { minLength: 1 });
  fc.assert(
    fc.property(bytes, (codes) => {
      const text = String.fromCharCode(...codes);
      expect(openPayJetEnvelope(formOf(text), KEY)).toBe(text);
    }),
  );
});

test.each([
  '',
  'Len=8',
  'Len=9&Data=d5322f2d20ef1e90',
  'Len=-1&Data=d5322f2d20ef1e90',
  'Len=4&Data=d5322f2d',
  'Len=8&Data=z5322f2d20ef1e90',
])('"%s" is no envelope', (form) => expect(openPayJetEnvelope(form, 'short')).toBeNull());

test('a pair is split at its first =, and a second of its name does not replace it', () => {
  const fields = splitPayJetFields('Status=FAILED&junk&Description=a=b&STATUS=OK');
  expect(Object.fromEntries(fields)).toEqual({ status: 'FAILED', description: 'a=b' });
});

const TRANS_ID = 'TID-4453732122167114558';
const NOTIFIED = ['7bbb448155234d8cbee323778952ce28', 'TID-12033175321270170232', 'YourMerchantID'];
const AUTHORIZED = 'F1DE7608013C1E3FD3CC9964A049E26703137C0A6F29448545C700B4695EABE5';

test.each([
  [
    [undefined, TRANS_ID, 'YourMerchantID', 1234, 'EUR'],
    '0522F1AF6A88597D396A5A877499F3C9087EBCF103B1B47D7E4D13421CC7EA36',
  ],
  [
    [undefined, null, 'YourMerchantID', 1234, 'EUR'],
    '1427748D983478080F22BE0878BD99AF7BE3E1C4B19C07AFD1B372BA552ADC08',
  ],
  [
    ['fe3f002e19814eea8aa733ec4fdacafe', TRANS_ID, 'YourMerchantID', undefined, undefined],
    '6ED0CFDCE92CE13399552C4221B44E5B036DE943D7F84E33D1E73DF9871AE7C8',
  ],
  [[...NOTIFIED, 'AUTHORIZED', '00000000'], AUTHORIZED],
  [
    [...NOTIFIED, 'FAILED', '22720040'],
    '1D9A8AAA306316359B8192070237670950DB77073F9F34ED7EB483D9B59DE1DD',
  ],
])('the MAC of %j is the published one', (values, mac) => {
  expect(payJetMac(values, 'mySecret')).toBe(mac);
});

test('a notification counts only with both passwords, and as it was signed', () => {
  const keys = { merchantId: 'YourMerchantID', encryptionPassword: KEY, hmacPassword: 'mySecret' };
  const text = `PayID=${NOTIFIED[0]}&XID=1&TransID=${NOTIFIED[1]}&Status=AUTHORIZED&Code=00000000`;
  const signed = `${text}&mac=${AUTHORIZED.toLowerCase()}`;
  expect(verifyPayJetNotification(formOf(signed), keys)).toMatchObject({
    ok: true,
    text,
    notification: { outcome: 'done', xid: '1' },
  });

  const forgeries = [
    formOf(text),
    formOf(signed, 'another'),
    formOf(signed.replace('AUTHORIZED', 'OK')),
  ];
  for (const form of forgeries) {
    expect(verifyPayJetNotification(form, keys)).toMatchObject({ reason: 'forged' });
  }
  expect(verifyPayJetNotification(signed, keys)).toMatchObject({ reason: 'malformed' });
});

test.each([
  ['Kiln & Kettle: 5 € für Köln', 'Kiln + Kettle: 5 EUR für Köln'],
  ['„Dvořák“ –\r\nｘ＆ｙ＝1', '"Dvorák" - x+y-1'],
  ['Ko\u0308ln 東京', 'Köln ??'],
  [' \u0000Ｔest：0000', 'Test -0000'],
])('%j is sent as %j', (text, sent) => expect(toPayJetText(text, 255)).toBe(sent));
