import { expect, onTestFinished, test } from 'vitest';
import { toRow } from '@/db/order-rows';
import { signingKey } from '@/lib/amazon/v2/clients';
import { signButtonPayload } from '@/lib/amazon-pay/v2/signature';
import { addToCart } from '@/lib/cart/cart';
import { agreedBooks, buyerWith, succeeded } from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { store } from '@/store.config';
import { placeTypedOrder, quoteTypedAddress, signOrderButton } from './address-form';

const sandbox = useSandbox({ seed: true });
const typed = {
  name: 'Tess "T" Testbuyer',
  addressLine1: '1\\2 Sample\tAvenue',
  addressLine2: ' ',
  city: 'New York',
  stateOrRegion: 'New York',
  postalCode: '10001',
  countryCode: 'us',
};

async function atAmazon({ address = typed, card, alter = (payload) => payload } = {}) {
  const buyer = await buyerWith({ 'MUG-EVERYDAY': 1 });
  const { quoteId } = succeeded(await quoteTypedAddress(buyer, address, {})).quote;
  const { payloadJSON } = succeeded(await signOrderButton(buyer, quoteId)).button;
  const button = signButtonPayload(alter(JSON.parse(payloadJSON)), signingKey());
  const { id } = await sandbox.control.createCheckoutSession(button, { card });
  await sandbox.control.approveCheckoutSession(id);
  return {
    id,
    buyer,
    quoteId,
    sent: JSON.parse(payloadJSON).addressDetails,
    comeBack: (sessionId = id) => placeTypedOrder(buyer, quoteId, sessionId),
  };
}

test('coming back twice is one order, to the address as Amazon was told it', async () => {
  const { comeBack, buyer, quoteId } = await atAmazon();
  const records = [...(await Promise.all([comeBack(), comeBack()])), await comeBack()].map(
    (each) => succeeded(each).record,
  );
  expect(new Set(records.map(({ order }) => order.id)).size).toBe(1);
  expect(toRow(records[2].order)).toMatchObject({
    status: 'confirmed',
    shippingAddress: { name: "Tess 'T' Testbuyer", addressLine1: '1/2 Sample Avenue' },
  });
  expect(await agreedBooks(sandbox, records[0])).toMatchObject({ authorizedAtAmazon: 3208 });
  expect(await signOrderButton(buyer, quoteId)).toMatchObject({ code: 'quote-changed' });
});

test('Amazon gets what it requires and no more, and its capitals change nothing', async () => {
  const { shipsTo, tax } = store.regions.us;
  const us = { ...store.regions.us };
  Object.assign(store.regions.us, {
    shipsTo: [...shipsTo, 'GB'],
    tax: { ...tax, percent: { ...tax.percent, GB: 0 } },
  });
  onTestFinished(() => void Object.assign(store.regions.us, us));

  const door = { name: 'Sam Testbuyer', addressLine1: '1 Sample Street', city: 'London' };
  const address = { ...door, stateOrRegion: 'Kent', postalCode: 'sw1a 1aa', countryCode: 'gb' };
  const { sent, comeBack } = await atAmazon({ address });
  expect(sent).toEqual({
    ...door,
    districtOrCounty: 'Kent',
    postalCode: 'SW1A 1AA',
    countryCode: 'GB',
    phoneNumber: '0',
  });
  expect(succeeded(await comeBack()).record.order).toMatchObject({
    stage: { status: 'confirmed' },
    shippingAddress: { county: 'Kent', postalCode: 'SW1A 1AA', phoneNumber: null },
  });
});

test('an address that Amazon has only spelt otherwise is the same', async () => {
  const spelt = { city: 'NEW  YORK', stateOrRegion: 'NY', name: 'Tess T Testbuyer' };
  const alter = (all) => ({ ...all, addressDetails: { ...all.addressDetails, ...spelt } });
  const { comeBack } = await atAmazon({ alter });
  expect(succeeded(await comeBack()).record.order.stage.status).toBe('confirmed');
});

test('another quote’s session places nothing, and still works for its own', async () => {
  const [mine, theirs] = [await atAmazon(), await atAmazon()];
  expect(await mine.comeBack(theirs.id)).toMatchObject({ code: 'not-yours' });
  expect(succeeded(await theirs.comeBack()).record.order.stage.status).toBe('confirmed');
});

test.each([
  ['paymentDetails', { chargeAmount: { amount: '1.00', currencyCode: 'USD' } }],
  ['addressDetails', { addressLine1: '2 Other Street' }],
])('a session with other %s places nothing', async (part, change) => {
  const alter = (payload) => ({ ...payload, [part]: { ...payload[part], ...change } });
  expect(await (await atAmazon({ alter })).comeBack()).toMatchObject({ code: 'quote-changed' });
});

test('a cart that changed meanwhile is not charged', async () => {
  const { buyer, comeBack } = await atAmazon();
  await addToCart(buyer.cartId, 'KETTLE', 1);
  expect(await comeBack()).toMatchObject({ code: 'quote-changed' });
});

test('a declined card is named as the cause', async () => {
  expect(await (await atAmazon({ card: '3434' })).comeBack()).toMatchObject({
    code: 'card-declined',
  });
});

test.each([
  [{ name: '架'.repeat(17) }, { code: 'field-too-long', details: { field: 'name' } }],
  [{ postalCode: ' ' }, { code: 'field-needed', details: { field: 'postalCode' } }],
  [{ city: '' }, { code: 'field-needed', details: { field: 'city' } }],
  [{ stateOrRegion: null }, { code: 'field-needed', details: { field: 'stateOrRegion' } }],
  [{ countryCode: 'CH' }, { code: 'undeliverable' }],
])('%o is refused before Amazon sees it', async (change, refusal) => {
  const buyer = await buyerWith({ 'MUG-EVERYDAY': 1 });
  expect(await quoteTypedAddress(buyer, { ...typed, ...change }, {})).toMatchObject(refusal);
});
