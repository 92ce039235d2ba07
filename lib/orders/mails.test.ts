import { describe, expect, test } from 'vitest';
import { listMails } from '@/db/mails';
import { settings } from '@/lib/settings';
import { reconcileNow } from '@/lib/worker';
import { act } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { firstWay, placeOrder } from '@/test/ways';
import { de, en, ja } from '@/test/words';
import { cancel, refund, ship } from './actions';
import { mailAboutOrder } from './mails';

/** The order's mails, oldest first, once every job that is due has run. */
async function mailsOf({ order }) {
  await reconcileNow();
  return (await listMails(100)).filter(({ key }) => key.startsWith(order.id)).toReversed();
}

describe('in English', () => {
  const sandbox = useSandbox({ seed: true });

  test('a confirmation has the lines, the total, the address and the guest’s link', async () => {
    const record = await placeOrder(sandbox, { 'MUG-EVERYDAY': 2 });
    const { id: orderId, number, accessKey, shippingAddress } = record.order;
    await mailAboutOrder({ orderId, mail: 'confirmation' });

    const [mail, ...others] = await mailsOf(record);
    expect(others).toEqual([]);
    expect(mail.recipient).toBe('tess@example.com');
    expect(mail.subject).toBe(en('mail.confirmation.subject', { number }));
    expect(mail.text).toMatch(/2 × .*: \$48\.00/);
    expect(mail.text).toContain(`${en('bill.total')}: $58.87`);
    expect(mail.text).toContain(shippingAddress.addressLine1);
    expect(mail.text).toContain(`${settings().appUrl}/orders/${number}?key=${accessKey}`);
  });

  test('each parcel and each refund gets a mail of its own', async () => {
    const record = await placeOrder(sandbox, { 'MUG-EVERYDAY': 3 });
    const lines = [{ sku: 'MUG-EVERYDAY', quantity: 1 }];
    await act(record, ship('first', { lines, carrier: 'UPS', trackingNumber: '1Z<b>' }));
    await act(record, ship('second', {}));
    await act(record, refund('chipped', { amount: 3146, restock: lines }));
    await sandbox.control.advanceClock(60);

    const mails = await mailsOf(record);
    expect(mails.map(({ key }) => key.split(':')[1]).toSorted()).toEqual([
      'confirmation',
      'refund',
      'shipment',
      'shipment',
    ]);
    const tracked = mails.find(({ text }) => text.includes('UPS 1Z<b>'));
    expect(tracked.text).toContain('× 1');
    expect(tracked.html).not.toContain('<b>');
    expect(mails.at(-1).subject).toMatch(en.like('mail.refund.subject', { amount: '$31.46' }));
    expect(mails.at(-1).text).toContain(
      [
        '1 × Everyday Mug: $26.46',
        `${en('bill.goodwill')}: $5.00`,
        `${en('bill.total')}: $31.46`,
        en('bill.taxWithin'),
      ].join('\n'),
    );
  });

  test('a cancellation says that nothing is to pay', async () => {
    const record = await placeOrder(sandbox, { 'MUG-EVERYDAY': 1 });
    await mailsOf(record);
    await act(record, cancel);
    expect((await mailsOf(record)).at(-1).text).toContain(en('order.explanations.canceled'));
  });

  test('a guest whose order is cancelled in mid-checkout is told of the refund', async () => {
    await sandbox.control.setFaults({
      calls: [{ action: firstWay.calls.pay, mode: 'drop-reply' }],
    });
    const record = await placeOrder(sandbox, { 'GUIDE-JOURNAL': 1 });
    await sandbox.control.setFaults();
    await act(record, cancel);
    await sandbox.control.advanceClock(60);
    expect(await mailsOf(record)).toMatchObject([
      {
        recipient: 'tess@example.com',
        subject: expect.stringMatching(en.like('mail.refund.subject', { amount: '$4.41' })),
      },
    ]);
  });

  test('a decline at the checkout sends nothing', async () => {
    const before = await listMails(100);
    await placeOrder(sandbox, { 'MUG-EVERYDAY': 1 }, { card: '3434' });
    await reconcileNow();
    expect(await listMails(100)).toEqual(before);
  });
});

describe.each([
  { region: 'de', words: de, tax: '4,45\u00a0€' },
  { region: 'jp', words: ja, tax: '￥355' },
])('in the region $region', ({ region, words, tax }) => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: region } });

  test('mail is in the shop’s language, with the tax that the total includes', async () => {
    const [mail] = await mailsOf(await placeOrder(sandbox, { 'MUG-EVERYDAY': 1 }));
    expect(mail.subject).toMatch(words.like('mail.confirmation.subject'));
    expect(mail.text).toContain(`${words('bill.taxIncluded')}: ${tax}`);
  });
});
