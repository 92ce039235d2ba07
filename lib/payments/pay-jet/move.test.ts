import { describe, expect, onTestFinished, test } from 'vitest';
import { listConcerns } from '@/components/admin/dashboard/concerns';
import { cancel, refund, ship } from '@/lib/orders/actions';
import { questionsAbout, settleOutcome } from '@/lib/orders/outcomes';
import { unresolvedCall } from '@/lib/payments/payment';
import { changeSettings } from '@/test/database';
import { act, after, agreedBooks, reload, simulate, succeeded, timelineOf } from '@/test/orders';
import { orderOnGateway } from '@/test/pay-jet/driver';
import { useGatewayShop } from '@/test/pay-jet/shop';

const { sandbox, breakOnce, actionsOf } = useGatewayShop();
const mugs = { 'MUG-EVERYDAY': 4 };
const TOTAL = 9200;
const one = { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] };

/** Four mugs, of which one has left. Amazon's limits would then let a parcel be charged twice. */
async function partlyShipped() {
  return succeeded(await act(await orderOnGateway(sandbox, mugs), ship('first', one))).record;
}

async function settle(record, outcome, id?: string) {
  const [{ referenceId }] = await questionsAbout(record.order);
  return settleOutcome(record.order, { referenceId, outcome, id });
}

describe.each([
  { timeout: 0, inquiry: 'answers' },
  { timeout: 60, inquiry: 'answers' },
  { timeout: 60, inquiry: 'fails too' },
])('with a time-out of $timeout, while the inquiry $inquiry', ({ timeout, inquiry }) => {
  async function loseReply(action: string) {
    await sandbox.control.payJet.setAccount({ authorizationTimeout: timeout });
    const lost = [action, ...(inquiry === 'answers' ? [] : ['inquire.aspx'])];
    const calls = lost.map((name) => ({
      action: name,
      mode: 'drop-reply' as const,
      times: name === action ? 1 : 4,
    }));
    await sandbox.control.setFaults({ calls, ipn: 'drop', forgetReferences: true });
  }

  test('a lost reply to the first authorization loses no order', async () => {
    await loseReply('ATH');
    const record = await orderOnGateway(sandbox, mugs);
    await after(sandbox, 0, record);
    expect((await after(sandbox, 60, record)).order.stage.status).toBe('confirmed');
    expect(await actionsOf(record, 'ATH')).toHaveLength(1);
  });

  test('a second parcel is not charged twice', async () => {
    const record = await partlyShipped();
    await loseReply('ATH');
    await act(record, ship('second', one));
    await after(sandbox, 0, record);
    await after(sandbox, 60, record);
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 4600 });
    expect(await questionsAbout(record.order)).toEqual([]);
  });
});

test.each(['drop-reply', 'error', 'throttle'] as const)(
  'the whole total and a capture get through a %s unasked',
  async (mode) => {
    await breakOnce('ATH', mode, 'normal');
    const record = await orderOnGateway(sandbox, mugs);
    await after(sandbox, 60, record);
    await breakOnce('capture.aspx', mode, 'normal');
    await act(record, ship('all', {}));
    expect((await after(sandbox, 60, record)).order.stage.status).toBe('shipped');
    succeeded(await act(record, refund('some', { amount: 500 })));
    await after(sandbox, 60, record);
    const books = { authorizedAtAmazon: TOTAL, captured: TOTAL, refunded: 500 };
    expect(await agreedBooks(sandbox, record)).toMatchObject(books);
  },
);

test('a lost decline is found out, and asks for another card', async () => {
  await breakOnce('ATH', 'drop-reply');
  const record = await orderOnGateway(sandbox, mugs, { card: '3434' });
  expect((await after(sandbox, 60, record)).order.wait).toMatchObject({ for: 'card' });
});

test('a pending capture whose reply is lost is not sent again', async () => {
  const record = await orderOnGateway(sandbox, mugs);
  await after(sandbox, 8 * 86_400, record);
  await breakOnce('capture.aspx', 'drop-reply');
  await act(record, ship('all', {}));
  expect((await after(sandbox, 60, record)).order.stage.status).toBe('shipped');
  expect(await actionsOf(record, 'capture.aspx')).toHaveLength(1);
});

test.each(['SCO', 'reverse.aspx'])('a lost reply to %s does no harm', async (action) => {
  await breakOnce(action, 'drop-reply');
  const record = await orderOnGateway(sandbox, mugs);
  expect(record.order.stage.status).toBe('confirmed');
  const { order, payment } = succeeded(await act(record, cancel)).record;
  expect([order.wait, payment.permission.state]).toEqual([null, 'canceled']);
});

test.each([
  ['alone', []],
  ['beside a pending one of its size', [500]],
])('a lost credit %s is paid once', async (_, earlier) => {
  const record = await partlyShipped();
  for (const amount of earlier) await act(record, refund('earlier', { amount }));
  await breakOnce('credit.aspx', 'drop-reply');
  await act(record, refund('lost', { amount: 500 }));
  await after(sandbox, 0, record);
  await after(sandbox, 60, record);
  expect(await agreedBooks(sandbox, record)).toMatchObject({
    refunded: 500 + 500 * earlier.length,
  });
  expect(await actionsOf(record, 'credit.aspx')).toHaveLength(1 + earlier.length);
});

test('a call that a wrong password turns away is sent once that is mended', async () => {
  const record = await partlyShipped();
  const mend = changeSettings({ PAY_JET_HMAC_PASSWORD: 'mistyped' });
  onTestFinished(mend);
  await act(record, refund('some', { amount: 500 }));
  mend();
  await after(sandbox, 0, record);
  await after(sandbox, 60, record);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 500 });
});

describe('the merchant is asked', () => {
  test.each([
    ['credit.aspx', refund('some', { amount: 500 }), { refunded: 500 }],
    ['ATH', ship('second', one), { captured: 4600 }],
  ])(
    'about a %s that shows nowhere, and it is sent only on their word',
    async (call, edit, books) => {
      const record = await partlyShipped();
      const before = await agreedBooks(sandbox, record);
      await breakOnce(call, 'throttle');
      await act(record, edit);
      await after(sandbox, 0, record);
      expect(await questionsAbout(record.order)).toEqual([]);
      await after(sandbox, 3 * 86_400, record);
      expect(await agreedBooks(sandbox, record)).toEqual(before);
      expect((await listConcerns())['Outcomes that only you can settle']).toMatchObject([
        { order: { number: record.order.number } },
      ]);

      expect(await settle(record, 'succeeded')).toMatchObject({ code: 'not-borne-out' });
      const [{ referenceId }] = await questionsAbout(record.order);
      const twice = [1, 2].map(() =>
        settleOutcome(record.order, { referenceId, outcome: 'missing' }),
      );
      expect((await Promise.all(twice)).map(({ ok }) => ok).sort()).toEqual([false, true]);
      await after(sandbox, 60, record);
      expect(await agreedBooks(sandbox, record)).toMatchObject(books);
      expect(await timelineOf(record)).toContain('outcome-stated');
    },
  );

  test('about a capture whose repeats have led nowhere for an hour', async () => {
    const record = await orderOnGateway(sandbox, mugs);
    await sandbox.control.setFaults({ calls: [{ action: 'capture.aspx', mode: 'error' }] });
    await act(record, ship('all', {}));
    await after(sandbox, 60, record);
    expect(await questionsAbout(record.order)).toEqual([]);
    await after(sandbox, 3600, record);
    await sandbox.control.setFaults();
    expect(succeeded(await settle(record, 'missing')).record.order.stage.status).toBe('shipped');
  });

  test('about a lost credit that was declined', async () => {
    const record = await partlyShipped();
    await act(record, refund('earlier', { amount: 300 }));
    await simulate(sandbox, record.payment.permission.amazonId, {
      operation: 'Refund',
      outcome: 'AmazonRejected',
    });
    await breakOnce('credit.aspx', 'drop-reply');
    await act(record, refund('lost', { amount: 500 }));
    await after(sandbox, 60, record);
    succeeded(await settle(record, 'failed'));
    expect(await timelineOf(record)).toContain('refund-failed');
    expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 300 });
  });

  test('for an XID only when a call needs it, and again if it is wrong', async () => {
    await breakOnce('ATH', 'drop-reply');
    const record = await orderOnGateway(sandbox, mugs);
    expect(await questionsAbout(record.order)).toEqual([]);
    await act(record, ship('all', {}));
    expect(await questionsAbout(record.order)).toMatchObject([{ wants: 'id' }]);

    expect(await settle(record, 'succeeded', 'x&Amount=1')).toMatchObject({ code: 'invalid-id' });
    expect(await settle(record, 'succeeded', '0'.repeat(32))).toMatchObject({
      code: 'not-borne-out',
    });
    const [{ id }] = await actionsOf(record, 'ATH');
    expect(succeeded(await settle(record, 'succeeded', id)).record.order.stage.status).toBe(
      'shipped',
    );
    expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: TOTAL });
  });

  test('no longer once a late notification has brought the XID', async () => {
    await breakOnce('ATH', 'drop-reply', 'delay');
    const record = await orderOnGateway(sandbox, mugs);
    await act(record, ship('all', {}));
    expect(unresolvedCall((await reload(record)).payment)).toBeDefined();
    expect((await after(sandbox, 700, record)).order.stage.status).toBe('shipped');
    expect(await questionsAbout(record.order)).toEqual([]);
  });
});

test('the merchant’s word is not taken with another call’s XID, or against the totals', async () => {
  const record = await partlyShipped();
  await breakOnce('credit.aspx', 'error');
  await act(record, refund('lost', { amount: 1000 }));
  await after(sandbox, 3600, record);
  const [{ id: xid }] = await actionsOf(record, 'capture.aspx');
  expect(await settle(record, 'succeeded', xid)).toMatchObject({ code: 'invalid-id' });
  expect(await settle(record, 'succeeded', 'a'.repeat(32))).toMatchObject({
    code: 'not-borne-out',
  });
  succeeded(await settle(record, 'missing'));
  await after(sandbox, 60, record);
  expect(await agreedBooks(sandbox, record)).toMatchObject({ refunded: 1000 });
});
