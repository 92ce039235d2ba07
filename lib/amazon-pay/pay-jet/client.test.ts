import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Exchange } from '../transport';
import { PayJetClient } from './client';
import { openPayJetEnvelope, sealPayJetEnvelope } from './envelope';
import { payJetMac } from './mac';

const keys = { merchantId: 'shop', encryptionPassword: 'blowfish', hmacPassword: 'mySecret' };
const payment = { PayID: 'p', TransID: 't', Amount: 500, Currency: 'EUR' };
const sealed = (text: string) => String(new URLSearchParams(sealPayJetEnvelope(text, 'blowfish')));

/** A client whose every request is answered with this body. */
function answeredWith(body = sealed('Status=OK&Code=00000000')) {
  const sent: string[] = [];
  const log: Exchange[] = [];
  const client = new PayJetClient({
    ...keys,
    retryDelaysMs: [0],
    onExchange: (exchange) => void log.push(exchange),
    async http(request) {
      sent.push(openPayJetEnvelope(String(request.body), 'blowfish')!);
      return { status: 200, headers: new Headers(), body: Buffer.from(body, 'latin1') };
    },
  });
  return { client, sent, log };
}

const pieces = fc.constantFrom(
  '&',
  '=',
  '＆',
  '﹦',
  'Test:',
  'tEsT',
  ':',
  '：',
  ' ',
  '\n',
  '\u00A0',
  '\u0301',
  '\u200B',
  '\0',
  '\ud800',
  '&Amount=1',
  'x'.repeat(250),
);
const anyText = fc
  .array(fc.oneof(pieces, fc.string({ unit: 'binary', maxLength: 3 })))
  .map((parts) => parts.join(''));

test('no note can add a field, break the envelope or ask for a faked result', async () => {
  const property = fc.asyncProperty(anyText, async (OrderDesc) => {
    const { client, sent } = answeredWith();
    await client.call('credit.aspx', { ...payment, XID: 'x', OrderDesc });
    const mac = payJetMac(['p', 't', 'shop', 500, 'EUR'], 'mySecret');
    const [, note = ''] = /&OrderDesc=([^&]*)/.exec(sent[0]) ?? [];
    expect(sent[0].replace(`&OrderDesc=${note}`, '')).toBe(
      `MerchantID=shop&PayID=p&TransID=t&Amount=500&Currency=EUR&XID=x&MAC=${mac}`,
    );
    expect(note).toMatch(/^[ -<>-~\xA0-\xFF]{0,255}$/);
    expect(note).not.toMatch(/^\s*test:/i);
  });
  await fc.assert(property, { numRuns: 1000 });
});

test('an id is sent as it is, or not at all', async () => {
  const property = fc.asyncProperty(anyText.filter(Boolean), async (TransID) => {
    const { client, sent } = answeredWith();
    const error = await client.call('inquire24.aspx', { TransID }).catch((thrown) => thrown);
    if (sent.length === 0) expect(error).toMatchObject({ outcome: 'refused', code: 'UnfitField' });
    else
      expect(sent[0].split(/[&=]/).slice(0, -1)).toEqual([
        'MerchantID',
        'shop',
        'TransID',
        TransID,
        'MAC',
      ]);
  });
  await fc.assert(property);
});

test.each([
  ['Status=OK&Code=00000000', 'done'],
  ['code=00000000&STATUS=AUTHORIZED', 'done'],
  ['Status=CREDIT_REQUEST&Code=00000000', 'pending'],
  ['Status=PENDING&Code=21500985', 'pending'],
  ['Status=FAILED&Code=2206014H', 'failed'],
])('%s is %s', async (text, outcome) => {
  const reply = await answeredWith(sealed(text)).client.call('COR', { PayID: 'p' });
  expect(reply.outcome).toBe(outcome);
});

test.each([
  [sealed('Status=FAILED&Code=20120044'), 'refused', 'MacRefused'],
  [sealed('Status=FAILED&Code=20110001'), 'refused', 'ParameterRefused'],
  ['mid=&Status=FAILED&Code=22000000', 'refused', 'EnvelopeRefused'],
  [sealed('Status=FAILED&Code=42000000'), 'unknown', '42000000'],
  [sealed('Status=OK&Code=22000000'), 'unknown', '22000000'],
  ['Len=8&Data=0123456789abcdef', 'unknown', 'UnreadableReply'],
  ['<h1>Service Unavailable</h1>', 'unknown', 'UnreadableReply'],
])('a call that moves money is sent once, whatever comes back: %#', async (body, outcome, code) => {
  const { client, sent } = answeredWith(body);
  const call = client.call('ATH', { ...payment, Capture: 'AUTO' });
  await expect(call).rejects.toMatchObject({ outcome, code });
  expect(sent).toHaveLength(1);
});

test('the log tells a read from a call that acts', async () => {
  const { client, log } = answeredWith();
  for (const action of ['GOD', 'inquire.aspx', 'inquire24.aspx', 'COR'])
    await client.call(action, payment);
  expect(log.map(({ isRead }) => isRead)).toEqual([true, true, true, false]);
});

test('the log has plain text, without the token or the MAC', async () => {
  const { client, log } = answeredWith(sealed('Status=OK&Code=00000000&buyername=Jörg Muster'));
  const reply = await client.call('LGN', {
    TransID: 't',
    CountryCode: 'DE',
    URLNotify: 'https://shop.example/notify',
    AccessToken: 'secret-token',
    TokenType: 'bearer',
    Expiry: 3600,
    Scope: 'profile',
  });
  expect(reply.buyer.name).toBe('Jörg Muster');
  expect(log[0].request).toContain('EventToken=LGN&TransID=t&');
  expect(log[0].request).not.toMatch(/secret-token|MAC=/);
  expect(log[0].response).toContain('buyername=Jörg Muster');
});
