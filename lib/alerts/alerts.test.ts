import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { transaction } from '@/db/connection';
import { listMails } from '@/db/mails';
import { mails } from '@/db/schema/mails';
import { DAY, fromNow, MINUTE, SECOND } from '@/lib/clock';
import { enqueue } from '@/lib/jobs/queue';
import { runJobs } from '@/lib/jobs/run';
import { alertMerchant } from '@/lib/mail/alert';
import { cancel, ship } from '@/lib/orders/actions';
import { requestReturn } from '@/lib/orders/buyer/returns';
import { hold } from '@/lib/orders/progress';
import { storeFaults } from '@/lib/pricing/store';
import { reconcileNow } from '@/lib/worker';
import { store } from '@/store.config';
import { chargeBack } from '@/test/books';
import { act } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { firstWay, placeOrder, ways, waysWith } from '@/test/ways';
import { queueMerchantMails } from './pace';

const sandbox = useSandbox({ seed: true });
const [MUG, GUIDE] = ['MUG-EVERYDAY', 'GUIDE-JOURNAL'];

/** The merchant's mails since the last look, oldest first. */
async function inbox(wait = 0) {
  if (wait) await sandbox.control.advanceClock(wait / SECOND);
  await reconcileNow();
  const all = await listMails(500);
  await transaction((tx) => tx.delete(mails));
  return all.filter(({ key }) => key.startsWith('merchant:')).toReversed();
}
const subjects = async (wait?) => (await inbox(wait)).map(({ subject }) => subject).toSorted();

async function openOrder(goods = { [MUG]: 2 }, way = firstWay) {
  const record = await way.order(sandbox, goods);
  onTestFinished(() => act(record, cancel));
  return record;
}

function configure(merchantMail) {
  const before = store.merchantMail;
  store.merchantMail = merchantMail;
  onTestFinished(() => void (store.merchantMail = before));
}

beforeEach(() => inbox(20 * MINUTE));

test.each(ways)('a new order on $name is mailed once', async (way) => {
  const { order } = await openOrder({ [MUG]: 2 }, way);
  const [mail, ...more] = await inbox();
  expect(mail).toMatchObject({
    recipient: 'orders@kiln-and-kettle.example',
    subject: `[Test] New order: $58.87 (${order.number})`,
  });
  expect(mail.text).toMatch(/Everyday Mug: ×\s2/);
  expect(mail.text).toContain(`/admin/orders/${order.number}`);
  expect(mail.text).not.toContain(order.accessKey);
  expect([...more, ...(await inbox())]).toEqual([]);
});

test('a hold is mailed, and a dispute with its hold is one mail with the deadline', async () => {
  const held = await openOrder();
  const disputed = await openOrder({ [MUG]: 1, [GUIDE]: 1 }, waysWith('dispute-answers')[0]);
  await inbox();

  await act(held, (record) => hold(record, 'do-not-ship'));
  expect(await inbox()).toMatchObject([{ text: expect.stringContaining('says not to ship') }]);
  await chargeBack(sandbox, disputed, { amount: '4.00' });
  expect(await inbox()).toMatchObject([
    {
      subject: `[Test] Chargeback: $4.00 (${disputed.order.number})`,
      text: expect.stringContaining('Contest or accept it by'),
    },
  ]);
});

test('a request to return is mailed with its goods and its reason, as text', async () => {
  const record = await placeOrder(sandbox, { [MUG]: 2 });
  await act(record, ship('parcel', {}));
  await inbox();
  await act(
    record,
    requestReturn('key', { lines: [{ sku: MUG, quantity: 1 }], reason: 'Too <b>small' }),
  );
  const [mail] = await inbox();
  expect(mail.subject).toBe(`[Test] The buyer asks to return goods (${record.order.number})`);
  expect(mail.text).toMatch(/Everyday Mug: ×\s1\n\nReason\nToo <b>small/);
  expect(mail.html).not.toContain('<b>');
});

test('an authorization is mailed about once, five days before it expires', async () => {
  const { order } = await openOrder();
  await inbox();
  expect(await subjects(24 * DAY)).toEqual([]);
  expect(await subjects(2 * DAY)).toEqual([
    `[Test] An authorization of $58.87 is about to expire (${order.number})`,
  ]);
  expect(await subjects(DAY)).toEqual([]);
});

test('a dead job is mailed, unless it is such a mail itself', async () => {
  const fails = () => Promise.reject(new Error('No luck'));
  await enqueue('announce-plan', { subscriptionId: 'doomed' });
  await enqueue('merchant-mail', { mailKey: 'doomed' });
  while (await runJobs({ 'announce-plan': fails, 'merchant-mail': fails }, fromNow(DAY)));
  expect(await inbox()).toMatchObject([
    { subject: expect.stringContaining('announce-plan'), text: expect.stringContaining('No luck') },
  ]);
});

test('a flood becomes a digest, loses nothing, and holds up no other kind', async () => {
  const tell = (kind, title) => alertMerchant(kind, { title, text: '' });
  for (let count = 1; count <= 40; count++) await tell('order', `Number ${count}.`);
  await tell('hold', 'Urgent');
  // As three processes would.
  await Promise.all([queueMerchantMails(), queueMerchantMails(), queueMerchantMails()]);
  const first = await inbox();
  expect(first).toHaveLength(11);
  expect(first.map(({ subject }) => subject)).toContain('[Test] Urgent');

  expect(await inbox(10 * MINUTE)).toEqual([]);
  await tell('order', 'Number 41.');
  const digests = await inbox(6 * MINUTE);
  expect(digests).toMatchObject([{ subject: '[Test] 31 more new orders' }]);
  const told = [...first, ...digests].flatMap(({ text }) => text.match(/Number \d+/g) ?? []);
  expect([told.length, new Set(told).size]).toEqual([41, 41]);

  await inbox(15 * MINUTE);
  await tell('order', 'Calm again');
  expect(await subjects()).toEqual(['[Test] Calm again']);
});

test('only the kinds that are named are mailed', async () => {
  configure({ kinds: ['hold'] });
  await act(await openOrder(), (record) => hold(record, 'revoked'));
  expect(await subjects()).toEqual([expect.stringContaining('Put on hold')]);
});

test('a configuration that says nothing has it all sent to the shop’s address', async () => {
  configure(undefined);
  expect(storeFaults('us')).toEqual([]);
  await openOrder();
  expect(await inbox()).toMatchObject([{ recipient: store.email }]);
});

test('a faulty address or kind is named', () => {
  configure({ to: 'a@example.com, b@example.com', kinds: ['orders'] });
  expect(storeFaults('us').map(({ text }) => text.split(':')[0])).toEqual([
    'store.merchantMail.to',
    'store.merchantMail.kinds[0]',
  ]);
});
