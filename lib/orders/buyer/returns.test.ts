import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listOpenBuyerRequests } from '@/db/buyer-requests';
import { listMails } from '@/db/mails';
import { randomId } from '@/lib/ids';
import { store } from '@/store.config';
import { chargeBack, entriesOf, expectTheLaw, keptAtAmazon } from '@/test/books';
import { changeSettings } from '@/test/database';
import {
  act,
  after,
  mailsOf,
  reload,
  simulate,
  stockOf,
  succeeded,
  timelineOf,
} from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { placeOrder, ways } from '@/test/ways';
import { en } from '@/test/words';
import { refund, ship } from '../actions';
import { approveReturn, declineReturn } from './answers';
import { plainRefund, receiveReturn } from './receipt';
import { offerToReturn, requestReturn } from './returns';

const MUG = 'MUG-EVERYDAY';
/** 24.00 and Washington's tax. */
const MUG_PRICE = 2646;
const DAY = 24 * 60 * 60;
const mugs = (quantity) => [{ sku: MUG, quantity }];

const sandbox = useSandbox({ seed: true });

async function shipped(quantity = 2, order = placeOrder) {
  return succeeded(await act(await order(sandbox, { [MUG]: quantity }), ship('all', {}))).record;
}

const ask = (record, lines, key = randomId()) =>
  act(record, requestReturn(key, { lines, reason: 'Too <b>small' }));

async function approved(order, quantity = 1) {
  const { record } = succeeded(await ask(order, mugs(quantity)));
  const id = String(record.buyerRequests.at(-1).id);
  succeeded(await act(record, approveReturn(id, 'Send it to\n<i>Dock 2')));
  return {
    id,
    receive: (receipt = {}, key = randomId()) => act(record, receiveReturn(id, key, receipt)),
    state: async () =>
      (await after(sandbox, 60, record)).buyerRequests.find((one) => one.id === +id).state,
  };
}

const refunded = async (record) =>
  (await keptAtAmazon(sandbox, await after(sandbox, 60, record))).refunded;
const returnable = async (record) =>
  (await offerToReturn(await reload(record))).lines?.[0].quantity ?? 0;

describe.each(ways)('on $name', ({ order }) => {
  test('a return is refunded and restocked once, and each step is told', async () => {
    const record = await shipped(2, order);
    const stock = await stockOf(MUG);
    const { receive, state } = await approved(record);
    (await Promise.all([receive({ restock: true }), receive({ restock: true })])).forEach(
      succeeded,
    );

    expect(await state()).toBe('refunded');
    expect(await refunded(record)).toBe(MUG_PRICE);
    expect((await entriesOf(record)).at(-1)).toBe(`refund ${MUG} -1 -2646 -246`);
    expect(await stockOf(MUG)).toBe(stock + 1);
    expect(await returnable(record)).toBe(1);
    const steps = ['return-requested', 'return-approved', 'return-received'];
    expect((await mailsOf(record)).slice(2)).toEqual([...steps, 'refund']);
    expect((await timelineOf(record)).filter((kind) => /^return|^refunded/.test(kind))).toEqual([
      ...steps,
      'refunded',
    ]);

    const mail = (await listMails(100)).find(({ key }) =>
      key.startsWith(`${record.order.id}:return-approved`),
    );
    expect(mail.text).toContain(`${en('requests.answer')}\nSend it to\n<i>Dock 2`);
    expect(mail.html).not.toContain('<i>');
  });

  test('a declined refund opens the return again, and its goods are not restocked again', async () => {
    const record = await shipped(2, order);
    const stock = await stockOf(MUG);
    const { receive, state } = await approved(record);
    const decline = { operation: 'Refund', outcome: 'AmazonRejected' };
    await simulate(sandbox, record.payment.permission.amazonId, decline);
    await receive({ restock: true }, 'first');
    expect(await state()).toBe('refund-due');
    expect((await listOpenBuyerRequests(100, 0)).map(({ order }) => order.id)).toContain(
      record.order.id,
    );
    expect(await returnable(record)).toBe(1);

    await receive({ restock: true }, 'first');
    expect(await refunded(record)).toBe(0);
    succeeded(await receive({ restock: true }));
    expect(await state()).toBe('refunded');
    expect(await refunded(record)).toBe(MUG_PRICE);
    expect(await stockOf(MUG)).toBe(stock + 1);
  });
});

describe('a buyer can return', () => {
  test('only parcels, and no unit twice', async () => {
    const record = await placeOrder(sandbox, { [MUG]: 3, 'GUIDE-JOURNAL': 1 });
    expect(await ask(record, mugs(1))).toMatchObject({ code: 'nothing-to-return' });
    await act(record, ship('two', { lines: mugs(2) }));
    for (const lines of [
      mugs(3),
      [...mugs(1), ...mugs(1)],
      [{ sku: 'GUIDE-JOURNAL', quantity: 1 }],
    ]) {
      expect(await ask(record, lines)).toMatchObject({ code: 'invalid-lines' });
    }
    expect(await ask(record, [])).toMatchObject({ code: 'no-lines' });

    const answers = await Promise.all([ask(record, mugs(2)), ask(record, mugs(2))]);
    expect(answers.filter(({ ok }) => ok)).toHaveLength(1);
  });

  test('once for each key', async () => {
    const record = await shipped();
    await ask(record, mugs(1), 'form');
    expect(succeeded(await ask(record, mugs(1), 'form')).record.buyerRequests).toHaveLength(1);
    expect(await ask(record, mugs(2), 'form')).toMatchObject({ code: 'key-reused' });
  });

  test('what was declined, but not what was refunded', async () => {
    const record = await shipped();
    await act(record, refund('broken', { lines: mugs(1) }));
    const { id, receive } = await approved(record);
    expect(await returnable(record)).toBe(0);
    succeeded(await act(record, declineReturn(id)));
    expect(await receive()).toMatchObject({ message: 'The return was declined.' });
    expect(await returnable(record)).toBe(1);
  });

  test('each parcel within its own period', async () => {
    const record = await placeOrder(sandbox, { [MUG]: 4 });
    await act(record, ship('first', { lines: mugs(2) }));
    await after(sandbox, 10 * DAY, record);
    await act(record, ship('second', {}));
    expect(await returnable(await after(sandbox, 19 * DAY, record))).toBe(4);
    expect(await returnable(await after(sandbox, 3 * DAY, record))).toBe(2);
    const { receive } = await approved(record);
    expect(await returnable(record)).toBe(1);

    await after(sandbox, 10 * DAY, record);
    expect(await ask(record, mugs(1))).toMatchObject({ code: 'too-late' });
    succeeded(await receive());
  });

  test('nothing that is disputed or out of reach, or in a shop with no period', async () => {
    const record = await shipped();
    const { receive } = await approved(record);
    await chargeBack(sandbox, record, { amount: '26.46' });
    expect(await ask(record, mugs(1))).toMatchObject({ code: 'disputed' });
    expect(await receive()).toMatchObject({ code: 'refund-in-doubt' });

    onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'de' }));
    expect(await ask(record, mugs(1))).toMatchObject({ code: 'out-of-reach' });
    expect((await receive()).message).toContain('out of reach');

    const { returnWithinDays } = store;
    onTestFinished(() => void Object.assign(store, { returnWithinDays }));
    delete store.returnWithinDays;
    expect(await ask(record, mugs(1))).toMatchObject({ code: 'not-offered' });
  });
});

describe('a receipt', () => {
  test('needs an approval', async () => {
    const { record } = succeeded(await ask(await shipped(), mugs(1)));
    const receipt = receiveReturn(String(record.buyerRequests[0].id), 'early', {});
    expect(await act(record, receipt)).toMatchObject({ code: 'not-allowed' });
    expect(await act(await shipped(), receipt)).toMatchObject({ code: 'not-found' });
  });

  test.each([true, false])(
    'repeats nothing that the merchant did meanwhile',
    async (isRestocked) => {
      const record = await shipped();
      const stock = await stockOf(MUG);
      const { receive, state } = await approved(record);
      await act(record, refund('ahead', { lines: mugs(1), restock: isRestocked ? mugs(1) : [] }));
      succeeded(await receive({ restock: true }));
      expect(await state()).toBe('refunded');
      expect(await refunded(record)).toBe(MUG_PRICE);
      expect(await stockOf(MUG)).toBe(stock + 1);
    },
  );

  test('asks whether a refund by amount was for these goods', async () => {
    const record = await shipped();
    const stock = await stockOf(MUG);
    const { receive, state } = await approved(record);
    await act(record, refund('by amount', { amount: MUG_PRICE }));
    expect(await receive({ restock: true })).toMatchObject({ code: 'refund-in-doubt' });
    expect(await state()).toBe('approved');
    succeeded(await receive({ restock: true, refund: false }));
    expect(await state()).toBe('received');
    expect(await refunded(record)).toBe(MUG_PRICE);
    expect(await stockOf(MUG)).toBe(stock + 1);
  });

  test('is offered as one click only while there is nothing to decide', async () => {
    const record = await shipped(3);
    const offers = async () => {
      const now = await reload(record);
      return now.buyerRequests.map((request) => plainRefund(now, request));
    };
    const { receive } = await approved(record);
    await approved(record);
    await ask(record, mugs(1));
    expect(await offers()).toEqual([MUG_PRICE, MUG_PRICE, null]);

    succeeded(await receive({ restock: false }));
    expect(await refunded(record)).toBe(MUG_PRICE);
    expect(await offers()).toEqual([null, MUG_PRICE, null]);
    await act(record, refund('by amount', { amount: 100 }));
    expect(await offers()).toEqual([null, null, null]);
  });

  test('takes in only what came, and refunds delivery if told to', async () => {
    const record = await shipped();
    const { receive } = await approved(record, 2);
    expect(await receive({ lines: mugs(3) })).toMatchObject({ code: 'invalid-lines' });
    succeeded(await receive({ lines: mugs(1), delivery: true }));
    expect(await refunded(record)).toBe(MUG_PRICE + 595);
    expect(await returnable(record)).toBe(1);
  });
});

test('whatever both sides do, a return refunds no unit that is unsent or refunded', async () => {
  const step = fc.tuple(
    fc.constantFrom('return', 'receive', 'decline', 'refund'),
    fc.integer({ min: 1, max: 2 }),
  );
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 4, maxLength: 8 }),
    async (steps) => {
      const record = await shipped(4);
      const stock = await stockOf(MUG);
      const open = [];
      for (const [what, count] of steps) {
        if (what === 'return' && count <= (await returnable(record)))
          open.push(await approved(record, count));
        if (what === 'refund')
          await act(record, refund(randomId(), { lines: mugs(count), restock: mugs(count) }));
        const [one] = ['receive', 'decline'].includes(what) ? open.splice(-count, 1) : [];
        if (one && what === 'decline') succeeded(await act(record, declineReturn(one.id)));
        if (one && what === 'receive') succeeded(await one.receive({ restock: true }));
      }
      for (const { receive } of open) succeeded(await receive({ restock: true }));

      const back = (await stockOf(MUG)) - stock;
      expect(await refunded(record)).toBe(back * MUG_PRICE);
      expect(await returnable(record)).toBe(4 - back);
      await expectTheLaw(sandbox, record);
    },
  );
  await fc.assert(property, { numRuns: 12 });
});
