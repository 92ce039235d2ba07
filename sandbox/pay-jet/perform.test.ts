import { afterAll, afterEach, describe, expect, it } from 'vitest';
import { listPostings } from '../settlements/postings';
import { macOf } from './mac';
import { startTestGateway } from './testing';

const gateway = await startTestGateway();
const { control, advance, sandbox } = gateway;
afterAll(() => gateway.stop());
afterEach(async () => {
  gateway.shop.status = 200;
  await control('PUT', '/faults', {});
  await control('PATCH', '/pay-jet/account', { authorizationTimeout: 0 });
});

const MANUAL = { Capture: 'MANUAL' };
const AUTO = { Capture: 'AUTO' };

it('takes a payment from login to its close, and Amazon tells the merchant nothing', async () => {
  const address = { name: 'Jörg Muster', addressLine2: 'Weg 1', city: 'Köln', countryCode: 'DE' };
  const { id, login, call, TransID, PayID, notifications } = await gateway.logIn({ address });
  expect(login.userid).toMatch(/^amzn1\.account\./);
  expect((await call('GOD')).Status).toBe('FAILED');
  const draft = await call('SOD');
  expect(draft).toMatchObject({ orderid: id, amazonstatus: 'Draft', AddrCity: 'Köln' });
  expect(draft.addrname).toBeUndefined();
  expect(await call('GOD')).toMatchObject({ addrname: 'Jörg Muster', AddrStreet2: 'Weg 1' });
  expect((await call('COD')).Status).toBe('OK');

  const authorized = await call('ATH', MANUAL);
  expect(authorized).toMatchObject({ Status: 'OK', amazonstatus: 'Open' });
  const captured = await call('capture.aspx', { XID: authorized.XID, Amount: 6000 });
  expect((await call('credit.aspx', { XID: authorized.XID })).Code).toBe('20169999');
  const credited = await call('credit.aspx', { XID: captured.XID, Amount: 500 });
  expect(credited).toMatchObject({ Status: 'CREDIT_REQUEST', amazonstatus: 'Pending' });
  expect(await call('inquire.aspx')).toMatchObject({
    AmountCred: '0',
    LastStatus: 'CREDIT_REQUEST',
  });
  await advance(30);
  expect((await call('COR')).Status).toBe('OK');
  expect((await call('ATH', { ...AUTO, Amount: 100 })).Status).toBe('FAILED');

  const totals = { AmountAuth: '10000', AmountCap: '6000', AmountCred: '500', Currency: 'EUR' };
  expect(await gateway.call('inquire24.aspx', { TransID })).toMatchObject({ PayID, ...totals });
  expect((await control('GET', '/ledger')).payments).toContainEqual(
    expect.objectContaining({ permissionId: id, captured: '60.00', refunded: '5.00' }),
  );
  const [charge] = (await control('GET', `/permissions/${id}`)).charges;
  await control('POST', `/charges/${charge.id}/chargebacks`);
  expect((await notifications()).map(({ XID }) => XID).sort()).toEqual(
    [authorized.XID, captured.XID, credited.XID].sort(),
  );
  expect(await gateway.notifications()).toEqual([]);
  expect(listPostings(sandbox)).toEqual([]);
});

it('releases an authorization, and reverses the order', async () => {
  const { call, notifications } = await gateway.confirmed();
  const { XID } = await call('ATH', MANUAL);
  expect((await call('RAN', { XID })).Status).toBe('OK');
  expect((await call('capture.aspx', { XID })).Status).toBe('FAILED');
  expect((await call('reverse.aspx')).Status).toBe('OK');
  expect((await call('GOD')).amazonstatus).toBe('Canceled');
  expect(await notifications()).toHaveLength(3);
});

it('leaves a capture pending after seven days', async () => {
  const { call, notifications } = await gateway.confirmed();
  const { XID } = await call('ATH', MANUAL);
  await advance(8 * 24 * 3600);
  const capture = await call('capture.aspx', { XID });
  expect(capture.Status).toBe('PENDING');
  await advance(30);
  expect((await notifications()).at(-1)).toMatchObject({ XID: capture.XID, Status: 'OK' });
});

describe('the test cards', () => {
  it.each([
    ['3434', 'Suspended'],
    ['2323', 'Closed'],
    ['0701', 'Open'],
  ])('decline %s with no reason, and leave the order %s', async (card, state) => {
    const { call } = await gateway.confirmed({ card });
    const declined = { Status: 'FAILED', Code: '29990001', amazonstatus: 'Declined' };
    expect(await call('ATH', AUTO)).toMatchObject(declined);
    expect((await call('GOD')).amazonstatus).toBe(state);
  });

  it('take another card after a decline', async () => {
    const { id, call } = await gateway.confirmed({ card: '3434' });
    await call('ATH', AUTO);
    await control('PATCH', `/order-references/${id}`, { card: '1111' });
    await call('COD');
    expect((await call('ATH', AUTO)).Status).toBe('OK');
  });

  it.each([
    ['0701', 'OK'],
    ['4354', 'FAILED'],
  ])('decide %s later on an asynchronous account', async (card, Status) => {
    await control('PATCH', '/pay-jet/account', { authorizationTimeout: 5 });
    const { call, notifications } = await gateway.confirmed({ card });
    const reply = await call('ATH', AUTO);
    expect(reply).toMatchObject({ Status: 'AUTHORIZE_REQUEST', amazonstatus: 'Pending' });
    expect(await notifications()).toEqual([]);
    await advance(30);
    expect(await notifications()).toContainEqual(
      expect.objectContaining({ XID: reply.XID, Status }),
    );
  });

  it.each([
    ['Success', '/passed', 'OK'],
    ['Failure', '/failed', 'FAILED'],
    ['Abandoned', '/failed', 'FAILED'],
  ])('end a challenge in %s at %s', async (result, path, Status) => {
    const { id, call, PayID } = await gateway.logIn({ card: '3220' });
    const { shopUrl } = gateway;
    await call('SCO', { URLSuccess: `${shopUrl}/passed`, URLFailure: `${shopUrl}/failed` });
    const { returnUrl } = await control('POST', `/permissions/${id}/challenge`, { result });
    const { pathname, search } = new URL(returnUrl);
    expect(pathname).toBe(path);
    expect(gateway.open(search)).toMatchObject({ PayID, Status, amazonstatus: result });
    expect((await call('ATH', AUTO)).Status).toBe(Status);
  });
});

it('carries out a repeated ReqID again only while the first is pending', async () => {
  const { call } = await gateway.confirmed();
  const { XID } = await call('ATH', AUTO);
  const credit = () => call('credit.aspx', { XID, Amount: 100, ReqID: 'credit-1' });
  await credit();
  await credit();
  await advance(30);
  const replay = await credit();
  expect([replay.Status, replay.XID]).toEqual(['OK', undefined]);
  await advance(30);
  expect((await call('inquire.aspx')).AmountCred).toBe('200');
});

describe('a notification', () => {
  it('is signed, and tried again eight times, after n³ minutes', async () => {
    const { call, notifications, PayID, TransID } = await gateway.confirmed();
    gateway.shop.status = 404;
    await call('ATH', AUTO);
    const { payJetHmacPassword, payJetMerchantId } = sandbox.merchant;
    expect((await notifications())[0].MAC).toBe(
      macOf(payJetHmacPassword, [PayID, TransID, payJetMerchantId, 'OK', '00000000']),
    );
    for (const [index, minutes] of [1, 8, 27, 64, 125, 216, 343, 512].entries()) {
      await advance(minutes * 60 - 30);
      expect(await notifications()).toHaveLength(index + 1);
      await advance(30);
    }
    await advance(24 * 3600);
    expect(await notifications()).toHaveLength(9);
  });

  it.each([
    ['drop', 0, 0],
    ['duplicate', 2, 2],
    ['delay', 0, 1],
  ])('under the fault %s comes %i times, and %i in the end', async (ipn, atOnce, inAll) => {
    const { call, notifications } = await gateway.confirmed();
    await control('PUT', '/faults', { ipn });
    await call('ATH', AUTO);
    expect(await notifications()).toHaveLength(atOnce);
    await advance(600);
    expect(await notifications()).toHaveLength(inAll);
  });
});
