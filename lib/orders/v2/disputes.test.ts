import { expect, test } from 'vitest';
import { listDisputesByDeadline } from '@/db/disputes';
import { listEvents } from '@/db/orders';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import { DAY, now } from '@/lib/clock';
import { chargeBack, expectTheLaw } from '@/test/books';
import { act, after, succeeded, timelineOf } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { orderByRedirect } from '@/test/v2/driver';
import { ship } from '../actions';
import { respond } from '../disputes/actions';
import { evidenceSchema, knownEvidence, noteDownload } from '../disputes/evidence';
import { orderJson } from '../order-json';

const sandbox = useSandbox({ seed: true });
const evidence = [{ evidenceType: 'Other', evidenceText: 'Signed for at the door' }];

async function disputed() {
  const placed = await orderByRedirect(sandbox, { 'MUG-EVERYDAY': 1, 'GUIDE-JOURNAL': 1 });
  const { record } = succeeded(
    await act(placed, ship('all', { carrier: 'UPS', trackingNumber: '1Z9' })),
  );
  const disputeId = await chargeBack(sandbox, record, { amount: '4.41' });
  const answer = (key, kind = 'contest') =>
    act(
      record,
      respond(key, kind === 'contest' ? { disputeId, kind, evidence } : { disputeId, kind }),
    );
  const shown = async (seconds = 0) => orderJson(await after(sandbox, seconds, record)).disputes[0];
  return { record, disputeId, answer, shown };
}

test('a contest sends what the shop knows, once, and a win is booked back', async () => {
  const { record, disputeId, shown } = await disputed();
  for (let fetches = 0; fetches < 2; fetches++) await noteDownload(record.order, 'journal');
  expect(await shown()).toMatchObject({ status: 'open', turn: 'merchant', reason: 'Fraudulent' });

  const evidence = evidenceSchema.parse(await knownEvidence(record));
  const contest = () => act(record, respond('click', { disputeId, kind: 'contest', evidence }));
  (await Promise.all([contest(), contest()])).forEach(succeeded);
  expect((await checkoutApi().getDispute(disputeId)).merchantEvidences).toMatchObject([
    { evidenceType: 'ProductDescription', evidenceText: expect.stringContaining('1 × ') },
    { evidenceType: 'CarrierName', evidenceText: 'UPS' },
    { evidenceType: 'TrackingNumber', evidenceText: '1Z9' },
    { evidenceType: 'DownloadDateTime', evidenceText: expect.stringMatching(/^[\d-]+T[\d:]+Z$/) },
  ]);
  expect(await shown()).toMatchObject({ status: 'open', turn: 'bank' });

  const needsAttention = async () =>
    (await listEvents(record.order.id)).find(({ kind }) => kind === 'chargeback').needsAttention;
  expect(await needsAttention()).toBe(true);
  await sandbox.control.resolveChargeback(disputeId, 'won');
  expect(await shown()).toMatchObject({ status: 'won', turn: null });
  expect(await needsAttention()).toBe(false);
  await expectTheLaw(sandbox, record);
  expect((await timelineOf(record)).slice(-3)).toEqual([
    'downloaded',
    'chargeback-contested',
    'chargeback-won',
  ]);
});

test.each([
  ['contest', 'ContestDispute', { turn: 'bank' }],
  ['accept', 'UpdateDispute', { status: 'lost' }],
])('a %s counts only once Amazon shows it, though its reply is lost', async (kind, action, end) => {
  const { record, answer, shown } = await disputed();
  await sandbox.control.setFaults({ calls: [{ action, mode: 'error' }] });
  expect(orderJson(succeeded(await answer('first', kind)).record).disputes[0].turn).toBe(
    'merchant',
  );
  expect(await answer('second')).toMatchObject({ code: 'not-allowed' });

  await sandbox.control.setFaults({ calls: [{ action, mode: 'drop-reply', times: 1 }] });
  expect(await shown()).toMatchObject(end);
  expect((await after(sandbox, 0, record)).instructions.at(-1).state).toBe('done');
});

test('a dispute that asks for more evidence can be answered again', async () => {
  const { disputeId, answer, shown } = await disputed();
  succeeded(await answer('first'));
  expect(await answer('early')).toMatchObject({ code: 'not-allowed' });
  await sandbox.control.moveChargeback(disputeId, 'ActionRequired');
  expect(await shown()).toMatchObject({ turn: 'merchant' });
  succeeded(await answer('second'));
  expect((await checkoutApi().getDispute(disputeId)).merchantEvidences).toHaveLength(2);
});

test('disputes are listed by deadline, and one that has passed it is lost and takes no contest', async () => {
  const first = await disputed();
  await first.shown(2 * 86_400);
  const second = await disputed();
  const toAnswer = await listDisputesByDeadline(9, 0, true);
  expect(toAnswer.map(({ dispute }) => dispute.amazonId)).toEqual([
    first.disputeId,
    second.disputeId,
  ]);
  expect(Math.round((toAnswer[0].dispute.respondBy - now()) / DAY)).toBe(9);

  await sandbox.control.advanceClock(10 * 86_400);
  const { record } = succeeded(await first.answer('late'));
  expect(record.instructions.at(-1).state).toBe('failed');
  expect([(await first.shown()).status, (await second.shown()).status]).toEqual(['lost', 'open']);
});
