import { beforeAll, describe, expect, test } from 'vitest';
import { usd, useMerchant } from '../v2/testing';
import { SANDBOX_SETTLEMENT, SETTLEMENT } from './reports';

const DAY = 86_400;

function useAccount() {
  const merchant = useMerchant();
  const control = (method, path, body?) => merchant.running.control(method, path, body);
  return {
    merchant,
    control,
    pass: (days: number) => merchant.running.advance(days * DAY),
    settlements: async () => (await control('GET', '/settlements')).settlements,
    async capture() {
      const payment = { paymentIntent: 'AuthorizeWithCapture' };
      return (await merchant.checkOut({ payment })).chargeId;
    },
    async file(id: string) {
      const { url, sandbox } = merchant.running;
      const headers = { authorization: `Bearer ${sandbox.controlToken}` };
      return (await fetch(`${url}/_control/settlements/${id}`, { headers })).text();
    },
  };
}

/** Type, amount, fee and net of each row. */
function rowsOf(file: string) {
  const rows = file.trim().split('\n').slice(4);
  return rows.map((line) => [4, 10, 13, 14].map((at) => JSON.parse(`[${line}]`)[at]).join(' '));
}

describe('an account', () => {
  const { merchant, control, pass, settlements, capture, file } = useAccount();

  test('pays out, carries a debt over, and gives a won chargeback back', async () => {
    // At noon, so that no step of the story meets the end of a period.
    await merchant.running.advance(DAY - ((Date.now() / 1000) % DAY) + 20 * 3600);
    const [first, second] = [await capture(), await capture()];
    await merchant.checkOut();
    await merchant.call('POST', 'refunds', { chargeId: first, refundAmount: usd('10.00') });
    await pass(13);
    expect(await settlements()).toEqual([]);

    await pass(1);
    const { chargeback } = await control('POST', `/charges/${second}/chargebacks`, { debit: true });
    await control('POST', `/chargebacks/${chargeback.id}/move`, { state: 'UnderReview' });
    await pass(400);
    await control('POST', `/chargebacks/${chargeback.id}/resolve`, { outcome: 'won' });
    await capture();
    await capture();
    await pass(3650);

    const all = await settlements();
    expect(all.map(({ balance }) => balance)).toEqual(['28.53', '-40.00', '18.24', '0.00']);
    expect(all.map(({ bankReference }) => bankReference !== null)).toEqual([
      true,
      false,
      true,
      false,
    ]);
    const sale = 'Capture 20.00 -0.88 19.12';
    expect(await Promise.all(all.map(async ({ id }) => rowsOf(await file(id))))).toEqual([
      [sale, sale, 'Refund -10.00 0.29 -9.71'],
      ['Transfer -28.53 0.00 -28.53', 'Chargeback -20.00 -20.00 -40.00'],
      ['Carryover -40.00 0.00 -40.00', 'Chargeback 20.00 0.00 20.00', sale, sale],
      ['Transfer -18.24 0.00 -18.24'],
    ]);
    expect(await file(all[0].id)).toMatch(/^"SettlementEndDate","[\d-]{10}T00:00:00 -0800"$/m);
  });

  test('keeps its reports for 90 days', async () => {
    expect((await merchant.call('GET', 'reports')).reports).toEqual([]);
  });
});

describe('the report calls', () => {
  const { merchant, pass, capture } = useAccount();
  const { call } = merchant;
  const ever = { startTime: '20200101T000000Z', endTime: '2099-01-01T00:00:00Z' };
  const request = { ...ever, reportType: SANDBOX_SETTLEMENT };
  beforeAll(async () => {
    await capture();
    await pass(20);
  });

  test('a link lasts 30 seconds, and opens only its own document', async () => {
    const [one, other] = (await call('GET', 'reports')).reports.map((it) => it.reportDocumentId);
    const { url } = await call('GET', `report-documents/${one}`);
    expect((await fetch(url)).status).toBe(200);
    expect((await fetch(url.replace(one, other))).status).toBe(403);
    expect(JSON.stringify(merchant.running.sandbox.calls.list({ limit: 9 }))).not.toContain(
      url.slice(-64),
    );
    await merchant.running.advance(30);
    expect((await fetch(url)).status).toBe(403);
  });

  test('a period without data ends as CANCELLED', async () => {
    const { reportId } = await call('POST', 'reports', { ...request, endTime: '20200102T000000Z' });
    await merchant.running.advance(30);
    expect(await call('GET', `reports/${reportId}`)).toMatchObject({
      processingStatus: 'CANCELLED',
      reportDocumentId: null,
    });
  });

  test.each([
    ['reports?nextToken=a&pageSize=1', undefined, 'InvalidParameterCombination'],
    ['reports?nextToken=a', undefined, 'InvalidParameterValue'],
    ['reports?pageSize=101', undefined, 'InvalidParameterValue'],
    ['reports?createdSince=yesterday', undefined, 'InvalidParameterValue'],
    ['reports/1', undefined, 'ResourceNotFound'],
    ['report-documents/1', undefined, 'ResourceNotFound'],
    ['disbursements', undefined, 'MissingParameterValue'],
    ['reports', { ...request, reportType: SETTLEMENT }, 'InvalidParameterValue'],
    ['reports', { ...request, endTime: ever.startTime }, 'InvalidParameterValue'],
  ])('%s with %j is refused', async (path, body, reasonCode) => {
    expect(await call(body ? 'POST' : 'GET', path, body)).toMatchObject({ reasonCode });
  });
});
