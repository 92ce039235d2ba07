import { expect, test } from 'vitest';
import { placeWidgetsOrder, quoteWidgets } from '@/lib/checkout/v1/widgets';
import { orderJson } from '@/lib/orders/order-json';
import { changeSubscription } from '@/lib/subscriptions/change';
import { loadRecord } from '@/lib/subscriptions/subscription-record';
import { confirmNewChoices } from '@/lib/subscriptions/v1/new-choices';
import { agreedBooks, buyerWith, succeeded } from '../orders';
import { useSandbox } from '../sandbox';
import { subscriberOf } from '../subscriptions';
import { at, newYork, nextRenewal, oregon } from '../tax';
import { reviewAgreement } from './driver';

const sandbox = useSandbox({ seed: true });
const guide = { 'GUIDE-POUR-OVER': 1 };
const club = { 'CLUB-MONTHLY': 1 };
const coffee = { 'SUB-250-MONTHLY': 1 };
const change = (what, id, choice) =>
  sandbox.control.call('PATCH', `/_control/${what}/${id}`, choice);

async function checkOut(goods, choice, choices = {}) {
  const buyer = await buyerWith(goods);
  const kind = goods === coffee || goods === club ? 'BillingAgreement' : 'OrderReference';
  const { id, accessToken } = await sandbox.control[`create${kind}`](choice);
  const source = {
    [kind === 'OrderReference' ? 'orderReferenceId' : 'billingAgreementId']: id,
    accessToken,
  };
  const { quote } = succeeded(await quoteWidgets(buyer, source, choices));
  return { id, place: () => placeWidgetsOrder(buyer, quote.quoteId, false, accessToken) };
}

test('the widgets price anew for a card from another state', async () => {
  const { id, place } = await checkOut(guide, { billingAddress: oregon });
  await change('order-references', id, { billingAddress: newYork });
  expect(await place()).toMatchObject({
    code: 'quote-changed',
    details: { quote: { tax: { amount: '0.53' } } },
  });
});

test('such a card does not pay in place of a declined one', async () => {
  const { id, place } = await checkOut(guide, { billingAddress: oregon, card: '3434' });
  await place();
  await change('order-references', id, { billingAddress: newYork, card: '1111' });
  const { record } = succeeded(await place());
  expect(orderJson(record)).toMatchObject({ status: 'abandoned', problem: 'changed' });
  expect(await agreedBooks(sandbox, record)).toMatchObject({ captured: 0 });
});

test('an answer does not follow the buyer to another address', async () => {
  const choice = { address: at('Beaver', '97201') };
  const { id, place } = await checkOut({ 'MUG-EVERYDAY': 1 }, choice, { taxRegion: 'US-OR' });
  await change('order-references', id, { address: at('Empire', '10001') });
  expect(await place()).toMatchObject({ code: 'region-needed' });
});

test('a new card moves the renewals of a download', async () => {
  const { id, accessToken, place } = await reviewAgreement(sandbox, club, {
    billingAddress: oregon,
  });
  const subscriber = await subscriberOf(sandbox, succeeded(await place()).record);
  await change('billing-agreements', id, { card: '4444', billingAddress: newYork });
  succeeded(await confirmNewChoices(await loadRecord(subscriber.id), false, accessToken));
  expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ taxRegion: 'US-NY' });
});

test.each(['kept', 'not kept'])('an answer whose address was %s ends with a move', async (kept) => {
  const { id, place } = await checkOut(
    coffee,
    { address: at('Beaver', '97201') },
    { taxRegion: 'US-OR' },
  );
  const subscriber = await subscriberOf(sandbox, succeeded(await place()).record);
  await changeSubscription(subscriber.id, ({ subscription: { plan } }) => {
    if (kept === 'not kept') delete plan.choices.taxRegionFor;
  });
  expect(await nextRenewal(sandbox, subscriber)).toMatchObject({ taxRegion: 'US-OR' });

  await change('billing-agreements', id, { address: at('Empire', '10001') });
  await nextRenewal(sandbox, subscriber);
  expect(await subscriber.charges()).toHaveLength(2);
  const { trouble } = (await loadRecord(subscriber.id)).subscription;
  expect(trouble).toMatchObject({ problem: 'undeliverable' });
});
