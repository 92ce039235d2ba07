import { afterAll, afterEach, describe, expect, it } from 'vitest';
import { startTestGateway } from './testing';

const gateway = await startTestGateway();
const { control, envelope, post } = gateway;
afterAll(() => gateway.stop());
afterEach(() => control('PUT', '/faults', {}));

const payment = await gateway.confirmed();
const ids = { PayID: payment.PayID, TransID: payment.TransID };

describe('a request', () => {
  it('may be a GET, with its page, keys and hex in any case', async () => {
    const query = envelope(ids, '&Unheard=of').replace(/Len=.*/, (rest) => rest.toLowerCase());
    const response = await fetch(`${gateway.url}/pay-jet/INQUIRE.aspx?${query}`);
    expect(gateway.open(await response.text())).toMatchObject({ ...ids, Code: '00000000' });
    expect((await post('amazonapa.aspx', envelope(ids, '&eventtoken=XYZ'))).Code).toBe('20169999');
  });

  it.each([
    [{ MAC: undefined }, '20100044', 'MAC'],
    [{ MAC: 'A'.repeat(64) }, '20120044', 'MAC'],
    [{ MerchantID: 'other' }, '20129999', 'MerchantID'],
    [{ Capture: undefined }, '20109999', 'Capture'],
    [{ Capture: '' }, '20159999', 'Capture'],
    [{ Amount: '1.50' }, '20119999', 'Amount'],
    [{ RefNr: 'Köln' }, '20119999', 'RefNr'],
    [{ PayID: 'abc' }, '20139999', 'PayID'],
    [{ PayID: 'a'.repeat(32) }, '20169999', 'PayID'],
    [{ ReqID: 'r'.repeat(33) }, '20149999', 'ReqID'],
    [{ TransID: 'another' }, '20129999', 'TransID'],
    [{ amount: 1 }, '20179999', 'Amount'],
  ])('with %o fails with %s', async (fields, Code, name) => {
    const reply = await payment.call('ATH', { Capture: 'AUTO', ...fields });
    expect(reply).toMatchObject({ Status: 'FAILED', Code });
    expect(reply.Description).toMatch(new RegExp(`^${name} is`));
    expect((await payment.call('inquire.aspx')).AmountAuth).toBe('0');
  });

  it.each([
    ['a value with an ampersand', envelope(ids, '&OrderDesc=Salt & pepper'), 'Data'],
    ['half a block', envelope(ids).slice(0, -8), 'Data'],
    ['a Len beyond the data', envelope(ids).replace('Len=', 'Len=9'), 'Len'],
    ['an unknown merchant', envelope(ids).replace('=', '=x'), 'MerchantID'],
  ])('with %s is refused in clear', async (_, body, name) => {
    const reply = await post('inquire.aspx', body);
    expect(reply).toMatchObject({ mid: '', Status: 'FAILED' });
    expect(reply.Description).toMatch(new RegExp(`^${name} is`));
  });

  it.each(['https://shop.example/n?key=1', 'https://shop.example:8443/n', 'http://shop.example/n'])(
    'may not name %s',
    async (URLNotify) => {
      expect((await gateway.logIn({}, { URLNotify })).login.Code).toBe('20199999');
    },
  );

  it('is logged in plain text without its secrets', async () => {
    const { TransID, PayID, accessToken } = await gateway.logIn();
    const [call] = (await control('GET', `/calls?about=${TransID}`)).calls;
    expect(call).toMatchObject({ protocol: 'pay-jet', action: 'LGN' });
    expect(call.request).toContain('MAC=[hidden]');
    expect(call.request).not.toContain(accessToken);
    expect(call.response).toContain(`PayID=${PayID}`);
  });
});

it('takes faults by token and by page', async () => {
  const { call } = await gateway.confirmed();
  const calls = [
    { action: 'ATH', mode: 'drop-reply', times: 1 },
    { action: 'inquire.aspx', mode: 'error', times: 1 },
  ];
  await control('PUT', '/faults', { calls });
  await expect(call('ATH', { Capture: 'AUTO' })).rejects.toThrow('fetch failed');
  expect((await call('inquire.aspx')).Code).toMatch(/^4/);
  expect((await call('inquire.aspx')).AmountCap).toBe('10000');
});

it.each([
  ['Test:0000', 'OK', '00000000'],
  ['Test:0305', 'FAILED', '29990305'],
])('fakes the result of %s and moves no money', async (OrderDesc, Status, Code) => {
  expect(await payment.call('ATH', { Capture: 'AUTO', OrderDesc })).toMatchObject({ Status, Code });
  expect((await control('GET', `/permissions/${payment.id}`)).charges).toEqual([]);
});
