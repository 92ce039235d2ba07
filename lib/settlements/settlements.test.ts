import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { db } from '@/db/connection';
import { jobs } from '@/db/schema/work';
import { deleteSettlement, listSettlements } from '@/db/settlements/periods';
import { addDays, dayOf } from '@/lib/calendar';
import { sum } from '@/lib/money';
import { refund, ship } from '@/lib/orders/actions';
import { syncOrder } from '@/lib/orders/follow-up';
import { flows, wayOfFlow } from '@/lib/payments/ways';
import { settings } from '@/lib/settings';
import { changeSettings } from '@/test/database';
import { act, after, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { waysWith } from '@/test/ways';
import { fetchDaily, queueDailyFetch } from './daily';
import { payoutRows } from './export';
import { fetchSettlements } from './fetch';
import { reviewPayouts, settledOf } from './review';
import { uploadSettlements } from './upload';

const settled = waysWith('settlements');
const DAY = 86_400;
const mugs = { 'MUG-EVERYDAY': 2 };
const account = { environment: 'local', currency: 'USD' };
const review = () => reviewPayouts(account);
const upload = (file: string) => uploadSettlements(Buffer.from(file));
const done = async (record, edit) => succeeded(await act(record, edit)).record;
const captureOf = (record) => record.payment.charges[0].captureId;

async function faults() {
  const { differing, unmatched, overdue, differingTransfers } = await review();
  return [
    ...differing.items.map(({ row }) => `differs ${row.transactionId} ${row.ledgerAmount}`),
    ...unmatched.items.map(({ row }) => `unmatched ${row.transactionId}`),
    ...overdue.items.map(({ amazonId }) => `overdue ${amazonId}`),
    ...differingTransfers.map(() => 'transfer'),
  ];
}

describe('a shop that has sold, refunded and been charged back in each way', () => {
  const sandbox = useSandbox({ seed: true });
  let lostOne, wonOne, twice, first: string, second: string;

  beforeAll(async () => {
    lostOne = await done(await settled[0].order(sandbox, mugs), ship('all', {}));
    wonOne = await done(await settled.at(-1).order(sandbox, mugs), ship('all', {}));
    twice = await done(await settled.at(-1).order(sandbox, mugs), ship('all', {}));
    await done(lostOne, refund('one', { amount: 1000 }));
    for (const key of ['one', 'two']) await done(twice, refund(key, { amount: 500 }));
    twice = await after(sandbox, 60, twice);

    const lost = await sandbox.control.raiseChargeback(captureOf(lostOne), {
      amount: '7.00',
      debit: true,
    });
    const won = await sandbox.control.raiseChargeback(captureOf(wonOne), { amount: '8.00' });
    await sandbox.control.resolveChargeback(won, 'won');
    await after(sandbox, 60, lostOne);
    await syncOrder({ orderId: lostOne.order.id, chargeback: { amazonId: lost, amount: 700 } });
    await syncOrder({ orderId: wonOne.order.id, chargeback: { amazonId: won } });
    await after(sandbox, 20 * DAY, lostOne);
    [first, second] = await sandbox.control.settlementFiles();
  });
  beforeEach(async () => {
    for (const { id } of await listSettlements(account)) await deleteSettlement(id);
  });
  const lineOf = (id: string) => first.split('\n').find((line) => line.includes(`"${id}"`)) + '\n';

  test('fetches its reports, and every row matches', async () => {
    expect(await faults()).toHaveLength(6);
    expect(await fetchSettlements()).toEqual({ added: 2, problems: [] });
    expect(await faults()).toEqual([]);
    // Three sales of 58.87 cost 2.01 each, the refunds give 0.59 back, and two chargebacks cost 40.
    expect((await review()).payouts).toMatchObject([
      { net: 0, transfer: null },
      {
        gross: 17_661,
        fees: -4544,
        refunds: -2000,
        chargebacks: -700,
        other: 0,
        net: 10_417,
        transfer: 10_417,
        bankReference: expect.stringMatching(/^REF/),
      },
    ]);
    expect(await settledOf(lostOne.order.id)).toMatchObject({ fee: -2172, net: 2015 });
  });

  test('a changed row, a dropped one and a foreign one are each found', async () => {
    const [changed, dropped] = [lineOf(captureOf(lostOne)), lineOf(captureOf(twice))];
    const foreign = dropped
      .replace(/S01-\d{7}-\d{7}/g, 'S01-0000000-0000000')
      .replace(/-C\d{6}/, '-C000000');
    const tampered = first.replace(
      changed,
      changed.replace('58.87', '58.78').replace('56.86', '56.77'),
    );
    succeeded(await upload(tampered.replace(dropped, '') + foreign));
    succeeded(await upload(second));
    expect(await faults()).toEqual([
      `differs ${captureOf(lostOne)} 5887`,
      'unmatched S01-0000000-0000000-C000000',
      `overdue ${captureOf(twice)}`,
      'transfer',
    ]);

    expect(await upload(first)).toMatchObject({ code: 'settlement-differs' });
    expect(await fetchSettlements()).toEqual({ added: 1, problems: [] });
    expect(await faults()).toEqual([]);
  });

  test('a row that comes twice is matched once', async () => {
    await upload(first + lineOf(captureOf(wonOne)));
    expect(await faults()).toEqual([`unmatched ${captureOf(wonOne)}`]);
  });

  test('the same report changes nothing, in any form and from any side', async () => {
    const both = await Promise.all([upload(first), upload(first)]);
    expect(both.map((each) => succeeded(each).saved[0].isNew).sort()).toEqual([false, true]);
    await upload(second);
    const before = await review();
    expect(before.payouts[1]).toMatchObject({ rowCount: 9, transfer: 10_417, bankReference: null });

    const lines = first.replaceAll('"', '').trim().split('\n');
    const sorted = [...lines.slice(3, 4), ...lines.slice(4).reverse()].join('\r\n');
    const resaved = sorted.replaceAll(',', ';').replaceAll('.00', '').replaceAll('.', ',');
    expect(await upload(resaved)).toMatchObject({ saved: [{ isNew: false }] });
    expect((await review()).payouts).toEqual(before.payouts);
    expect(await fetchSettlements()).toEqual({ added: 0, problems: [] });
  });

  test('refunds match as well if their rows name the charge', async () => {
    let file = first;
    for (const { amazonId } of twice.payment.refunds)
      file = file.replace(amazonId, captureOf(twice));
    await upload(file);
    expect(await faults()).toEqual([]);
  });

  test('without ids, rows match by permission and amount where that is unique', async () => {
    await upload(first.replace(/S01-[\d-]+[CR]\d{6}/g, ''));
    const alike = twice.payment.refunds.map(({ amazonId }) => `overdue ${amazonId}`);
    expect((await faults()).sort()).toEqual([...alike.sort(), 'unmatched null', 'unmatched null']);
  });

  test('a row that names a capture takes it from one that only had its amount', async () => {
    const line = lineOf(captureOf(wonOne));
    await upload(first.replace(line, line.replace(captureOf(wonOne), 'OTHER')));
    expect(await faults()).toEqual([]);
    await upload(`${first.split('\n')[3]}\n${line.replace(/"8\d{10}"/, '"1"')}`);
    expect(await faults()).toEqual(['unmatched OTHER']);
  });

  test('keeps sellers, environments and currencies apart', async () => {
    const foreign = first.replace(settings().account.merchantId(), 'A0EXAMPLE00001');
    expect(await upload(foreign)).toMatchObject({ code: 'other-seller' });

    const { saved } = succeeded(await upload(first.replaceAll('USD', 'EUR')));
    onTestFinished(() => deleteSettlement(saved[0].id));
    expect((await review()).payouts).toEqual([]);
    expect((await reviewPayouts({ environment: 'local', currency: 'EUR' })).unmatched.total).toBe(
      9,
    );
    expect(await reviewPayouts({ environment: 'live', currency: 'USD' })).toMatchObject({
      payouts: [],
      overdue: { total: 0 },
    });
  });

  test('a report that Amazon does not give is named, and comes with the next fetch', async () => {
    await sandbox.control.setFaults({
      calls: [{ action: 'GetReportDocument', mode: 'error', times: 4 }],
    });
    await expect(fetchDaily({ day: '2030-01-01' })).rejects.toThrow('GetReportDocument failed');
    expect((await review()).payouts).toHaveLength(1);
    expect(await fetchSettlements()).toEqual({ added: 1, problems: [] });
  });

  test('the export has each row, and its days can be chosen', async () => {
    await fetchSettlements();
    async function exported(days = {}) {
      const rows = [];
      for await (const row of payoutRows({ ...account, ...days })) rows.push(row);
      return rows
        .slice(1)
        .map((row) => Object.fromEntries(row.map((cell, at) => [rows[0][at], cell])));
    }
    const rows = await exported();
    expect(sum(rows, ({ Net }) => Math.round(Net * 100))).toBe(0);
    expect(rows).toContainEqual(
      expect.objectContaining({ Order: lostOne.order.number, Gross: '58.87', Fee: '-2.01' }),
    );
    const { Date: day } = rows.at(-1);
    expect(await exported({ from: day, to: day })).toMatchObject([{ Type: 'Transfer' }]);
  });

  test('queues one fetch a day, also after a restart', async () => {
    const queued = async () =>
      (await db().select().from(jobs)).filter(({ kind }) => kind === 'fetch-settlements');
    await queueDailyFetch();
    changeSettings({});
    await after(sandbox, 0, lostOne);
    await queueDailyFetch();
    expect(await queued()).toHaveLength(1);
    await after(sandbox, 1.1 * DAY, lostOne);
    await queueDailyFetch();
    expect(await queued()).toHaveLength(2);
  });

  test("in Amazon's sandbox, which settles nothing, it asks for a report of each day", async () => {
    await fetchSettlements();
    const day = addDays(dayOf((await settledOf(wonOne.order.id)).rows[0].row.postedAt), 1);
    // Only the name changes. The addresses are still the local sandbox's.
    settings().environment = 'sandbox';
    onTestFinished(() => void changeSettings({}));

    await fetchDaily({ day });
    await fetchDaily({ day });
    await sandbox.control.advanceClock(30);
    expect(await fetchSettlements()).toEqual({ added: 1, problems: [] });
    expect((await settledOf(wonOne.order.id)).rows).toHaveLength(3);
  });

  // A shop always has the keys of the way that takes its orders.
  const canLackKeys = wayOfFlow(flows[0]).payouts !== 'fetch';

  test.runIf(canLackKeys)(
    'without their keys it fetches no reports, and takes uploads',
    async () => {
      const keys = vi.spyOn(settings().account, 'get').mockReturnValue(undefined);
      onTestFinished(() => keys.mockRestore());
      const calls = await sandbox.control.calls();

      await fetchDaily({ day: '2030-01-01' });
      await upload(first);
      expect(await faults()).toEqual([]);
      expect(await sandbox.control.calls()).toEqual(calls);
    },
  );
});
