import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { joinPairs, seal, splitPairs, unseal } from './envelope';
import { macOf } from './mac';

const KEY = 'aB3dEf9hJk2mNp5q';

describe('the envelope', () => {
  // Each was also made with OpenSSL.
  it.each([
    ['password', 'plaintext', '\0', '14ec7a6da0fbb3e50a84b47302443328'],
    ['short', 'ABCDEFGH', '\0', 'd5322f2d20ef1e90'],
    [
      KEY,
      'PayID=123&Amount=4200&Currency=EUR',
      '\0',
      '2b22663ce05888aa0ce2bbd7cb79032a6a28532fd045e188f61012c5c5fbff57026778f2b6f83ee9',
    ],
    [KEY, 'AddrCity=Köln', '\0', '1b50f2daec718a25bfe598a2ed7cafcd'],
    [KEY, 'Status=OK&Code=00000000', ' ', 'c5f737c142271c79b9127c30a934286cf395b7f49cd7e559'],
  ])('under %s gives the known bytes for %s', (key, text, padding, data) => {
    expect(seal(key, text, padding)).toBe(`Len=${text.length}&Data=${data.toUpperCase()}`);
    expect(unseal(key, String(text.length), data)).toBe(text);
  });

  it('opens to exactly the bytes that were sealed, whatever they end in', () => {
    const byte = fc.oneof(fc.constantFrom(0, 32), fc.nat(255));
    const property = fc.property(fc.array(byte, { minLength: 1, maxLength: 40 }), (bytes) => {
      const text = String.fromCharCode(...bytes);
      const sealed = new URLSearchParams(seal(KEY, text));
      expect(unseal(KEY, sealed.get('Len'), sealed.get('Data'))).toBe(text);
    });
    fc.assert(property, { seed: 1 });
  });

  it('lets no value add a field or leave ISO-8859-1', () => {
    expect(splitPairs(joinPairs({ a: 'Ö & Co=1 東', b: null, c: 0 }))).toEqual([
      ['a', 'Ö + Co=1 ?'],
      ['c', '0'],
    ]);
  });
});

it.each([
  [
    '*TID-4453732122167114558*YourMerchantID*1234*EUR',
    '0522F1AF6A88597D396A5A877499F3C9087EBCF103B1B47D7E4D13421CC7EA36',
  ],
  ['**YourMerchantID*1234*EUR', '1427748D983478080F22BE0878BD99AF7BE3E1C4B19C07AFD1B372BA552ADC08'],
  [
    'fe3f002e19814eea8aa733ec4fdacafe*TID-4453732122167114558*YourMerchantID**',
    '6ED0CFDCE92CE13399552C4221B44E5B036DE943D7F84E33D1E73DF9871AE7C8',
  ],
  [
    '7bbb448155234d8cbee323778952ce28*TID-12033175321270170232*YourMerchantID*AUTHORIZED*00000000',
    'F1DE7608013C1E3FD3CC9964A049E26703137C0A6F29448545C700B4695EABE5',
  ],
  [
    '7bbb448155234d8cbee323778952ce28*TID-12033175321270170232*YourMerchantID*FAILED*22720040',
    '1D9A8AAA306316359B8192070237670950DB77073F9F34ED7EB483D9B59DE1DD',
  ],
])('gives the published MAC for %s', (message, mac) => {
  const values = message.split('*').map((value) => value || undefined);
  expect(macOf('mySecret', values)).toBe(mac);
});
