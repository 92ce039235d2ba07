import { afterAll, describe, expect, it } from 'vitest';
import { startTestGateway } from './testing';

const gateway = await startTestGateway();
const { control, sandbox } = gateway;
afterAll(() => gateway.stop());

const { payJetMerchantId } = sandbox.merchant;
const NAME = `T20260301${payJetMerchantId}001.dat`;
const head = (version = '1.0') => `HEAD,${payJetMerchantId},20260301,${version}`;
const send = (lines, name = NAME) =>
  control('POST', '/pay-jet/batches', { name, content: lines.join('\n') });

async function creditFile() {
  const payment = await gateway.confirmed();
  const { XID } = await payment.call('ATH', { Capture: 'AUTO' });
  const record = `AmazonAPA,CREDIT,500,EUR,${payment.TransID},${payment.PayID},${XID},,Rückgabe`;
  return { ...payment, record, lines: [head(), record, 'FOOT,1,500'] };
}

it('answers each record in the P file', async () => {
  const { id, call, PayID, TransID } = await gateway.confirmed();
  const { XID } = await call('ATH', { Capture: 'MANUAL' });
  const records = [
    `AmazonAPA,CAPTURE,6000,EUR,${TransID},R-1,${PayID},${XID}`,
    `AmazonAPA,RAN,${PayID},${'0'.repeat(32)}`,
    `AmazonAPA,REVERSE,${PayID},Too late`,
    `AmazonAPA,COR,${PayID}`,
  ];
  const { result } = await send([head('1.1'), ...records, 'FOOT,4,6000']);
  const [{ id: captureId, capture }] = (await control('GET', `/permissions/${id}`)).charges;
  expect(result.name).toBe(NAME.replace('T', 'P'));
  expect(result.content.split('\r\n')).toEqual([
    head('1.1'),
    `${records[0]},OK,00000000,${capture.referenceId},Completed,${id},${captureId},10000,6000,0`,
    `${records[1]},FAILED,20169999,,,,,,`,
    `${records[2]},FAILED,29990002,${id}`,
    `${records[3]},OK,00000000,Closed,${id},10000,6000,0`,
    'FOOT,4,6000',
    '',
  ]);
});

it('carries out a file each time it is sent, and a held one only once it is processed', async () => {
  const { id, lines } = await creditFile();
  const credits = async () =>
    (await control('GET', `/pay-jet/payments/${id}`)).actions.filter(
      ({ call }) => call === 'credit.aspx',
    );
  await send(lines);
  await control('PATCH', '/pay-jet/account', { batches: 'hold' });
  const held = await send(lines);
  await control('PATCH', '/pay-jet/account', { batches: 'process' });
  expect(held.result).toBeNull();
  expect(await credits()).toHaveLength(1);
  await control('POST', `/pay-jet/batches/${held.id}/process`);
  await control('POST', `/pay-jet/batches/${held.id}/process`);
  expect(await credits()).toHaveLength(2);
});

describe('a file is refused whole', async () => {
  const { record, lines, call } = await creditFile();

  it.each([
    ['name must be', lines, 'T20260301other001.dat'],
    ['name must be', lines, NAME.replace('0301', '0231')],
    ['name must be', lines, NAME.replace('001.', '000.')],
    ['Line 1 must be', [head('2.0'), record, 'FOOT,1,500'], NAME],
    ['byte order mark', [`\xef\xbb\xbf${head()}`, record, 'FOOT,1,500'], NAME],
    ['last line must be', [head(), record], NAME],
    ['which give FOOT,1,500', [head(), record, 'FOOT,1,5'], NAME],
    ['Line 3 must have', [head(), record, `${record}, too`, 'FOOT,2,1000'], NAME],
  ])('saying "%s"', async (message, content, name) => {
    await expect(send(content, name)).rejects.toThrow(message);
    expect((await call('inquire.aspx')).LastStatus).toBe('OK');
  });
});

it('takes a file in the console, and gives its result', async () => {
  const { record } = await creditFile();
  const link = `${gateway.url}/_console?token=${sandbox.controlToken}`;
  const entry = await fetch(link, { redirect: 'manual' });
  const headers = { cookie: entry.headers.get('set-cookie').split(';')[0] };
  const content = [head(), ...Array(200).fill(record), 'FOOT,200,100000'].join('\r\n');
  const body = new FormData();
  body.set('file', new File([Buffer.from(content, 'latin1')], NAME));
  const upload = `${gateway.url}/_console/pay-jet-batches`;

  expect((await fetch(upload, { method: 'POST', body })).status).toBe(401);
  const page = await fetch(upload, { method: 'POST', body, headers });
  const [, href] = /href="([^"]+)" download/.exec(await page.text());
  const download = await fetch(new URL(href, page.url), { headers });
  const result = Buffer.from(await download.arrayBuffer()).toString('latin1');
  expect(result).toContain(`${record},CREDIT_REQUEST,`);
});
