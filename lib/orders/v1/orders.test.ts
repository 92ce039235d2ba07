import { expect, onTestFinished, test } from 'vitest';
import { listMails } from '@/db/mails';
import { toRow } from '@/db/order-rows';
import { listPointsOfCustomer } from '@/db/points';
import { placeAgain, quoteWidgets } from '@/lib/checkout/v1/widgets';
import { json, route } from '@/lib/http/route';
import { authorizationFacts } from '@/lib/payments/v1/facts';
import { reconcileNow } from '@/lib/worker';
import { chargeBack, expectTheLaw } from '@/test/books';
import { changeSettings } from '@/test/database';
import { act, after, buyerWith, reload, succeeded } from '@/test/orders';
import { otherPlaces } from '@/test/out-of-reach';
import { customerWith, newCode, pointsOf, usesOf } from '@/test/promotions';
import { useSandbox } from '@/test/sandbox';
import { orderByWidgets, reviewWidgets } from '@/test/v1/driver';
import { en } from '@/test/words';
import { ship } from '../actions';
import { mustChange } from '../change';
import { recordOutcome, respond } from '../disputes/actions';
import { syncOrder } from '../follow-up';
import { orderJson } from '../order-json';
import { takeReading } from '../react';
import { whyNot } from '../rules';
import { problemOf } from '../states';

const sandbox = useSandbox({ seed: true });
const mug = { 'MUG-EVERYDAY': 1 };

async function shipped() {
  return succeeded(await act(await orderByWidgets(sandbox, mug), ship('all', {}))).record;
}

test.each([
  ['Frozen', null],
  ['Closed', 'SomethingNew'],
])('an authorization that is %s / %s holds the order for a person', async (State, ReasonCode) => {
  const placed = await orderByWidgets(sandbox, mug);
  const details = {
    AmazonAuthorizationId: placed.payment.charges[0].amazonId,
    AuthorizationStatus: { State, ReasonCode },
    AuthorizationAmount: { Amount: '32.41' },
  };
  const reading = { charges: [authorizationFacts(details, 'USD')], seenAt: new Date() };
  const { record } = await mustChange(placed.order.id, (fresh) => takeReading(fresh, reading));
  expect(toRow(record.order)).toMatchObject({ waitingFor: 'merchant', problem: 'unknown-state' });
  expect(whyNot('ship', record)).toBe('The order is on hold.');
});

test('a buyer’s own declined order does not keep the code and points from their next', async () => {
  const buyer = { ...(await buyerWith(mug)), customerId: await customerWith(100) };
  const choices = { promoCode: await newCode(), points: 100 };
  const declined = await orderByWidgets(sandbox, buyer, { card: '3434' }, choices);
  expect(await pointsOf(buyer.customerId)).toBe(0);

  const paid = await orderByWidgets(sandbox, buyer, {}, choices);
  expect(toRow(paid.order)).toMatchObject({ status: 'confirmed', bill: declined.order.bill });
  expect(problemOf((await reload(declined)).order)).toBe('superseded');
  expect([await usesOf(choices.promoCode), await pointsOf(buyer.customerId)]).toEqual([1, 0]);
  expect(await listPointsOfCustomer(buyer.customerId, 9)).toHaveLength(1);
});

test('a late decline sends the way to fix it, and no confirmation', async () => {
  const record = await orderByWidgets(sandbox, mug, { card: '4354' });
  await sandbox.control.advanceClock(60);

  await reconcileNow();
  const mails = await listMails(100);
  const [mail, ...others] = mails.filter(({ key }) => key.startsWith(record.order.id));
  expect(others).toEqual([]);
  expect(mail.text).toContain(en('paymentProblems.cause.card'));
  expect(mail.text).toContain(`/orders/${record.order.number}/payment?key=`);
});

test('the merchant cannot answer a dispute, and records its outcome, once', async () => {
  const record = await shipped();
  const disputeId = await chargeBack(sandbox, record, { amount: '4.41' });
  const evidence = [{ evidenceType: 'Other', evidenceText: 'Signed for at the door' }];
  const contest = respond('try', { disputeId, kind: 'contest', evidence });
  expect(await act(record, contest)).toMatchObject({ code: 'not-allowed' });
  for (let clicks = 0; clicks < 2; clicks++)
    succeeded(await act(record, recordOutcome(disputeId, 'lost')));
  expect(await act(record, recordOutcome(disputeId, 'won'))).toMatchObject({ code: 'not-allowed' });
  const { disputes } = orderJson(await after(sandbox, 0, record));
  expect(disputes).toMatchObject([{ status: 'lost', respondBy: null }]);
});

test('books a debit once, before its notification or after', async () => {
  const told = await shipped();
  await chargeBack(sandbox, told, { amount: '10.00', debit: true });

  const read = await shipped();
  const options = { amount: '10.00', debit: true };
  const amazonId = await sandbox.control.raiseChargeback(read.payment.charges[0].amazonId, options);
  await syncOrder({ orderId: read.order.id });
  await syncOrder({ orderId: read.order.id, chargeback: { amazonId, amount: 1000 } });

  for (const record of [told, read]) {
    expect((await after(sandbox, 60, record)).payment.disputes).toHaveLength(1);
    await expectTheLaw(sandbox, record);
  }
});

test.each(otherPlaces)(
  'under another %s a buyer cannot carry a declined order on',
  async (_, leave) => {
    const record = await orderByWidgets(sandbox, mug, { card: '3434' });
    onTestFinished(await leave());
    const chooseCard = route(async () => json(orderJson(await placeAgain(record.order, false))));
    const reply = await chooseCard(new Request('http://localhost/'), { params: {} });
    expect([reply.status, (await reply.json()).error.code]).toEqual([409, 'out-of-reach']);
    expect(orderJson(await reload(record)).status).toBe('declined');
  },
);

test('a checkout that was begun in another region is not quoted again', async () => {
  const { buyer, id } = await reviewWidgets(sandbox, mug);
  const calls = await sandbox.control.calls();
  onTestFinished(changeSettings({ AMAZON_PAY_REGION: 'de' }));
  expect(await quoteWidgets(buyer, { orderReferenceId: id }, {})).toMatchObject({
    code: 'start-again',
  });
  expect(await sandbox.control.calls()).toEqual(calls);
});
