import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { toRow } from '@/db/order-rows';
import { findUnsettledOrderOfCart } from '@/db/orders';
import { takeStock } from '@/db/stock';
import { listExchanges } from '@/db/wire-log';
import { MwsClient } from '@/lib/amazon-pay/v1/client';
import { addToCart, getCart } from '@/lib/cart/cart';
import { ship } from '@/lib/orders/actions';
import { buyerReturned } from '@/lib/orders/place';
import { NoTurn } from '@/lib/payments/quotas';
import { changeSettings } from '@/test/database';
import {
  act,
  after,
  agreedBooks,
  buyerWith,
  mailsOf,
  reload,
  simulate,
  stockOf,
  succeeded,
} from '@/test/orders';
import { useSandbox } from '@/test/sandbox';
import { orderByWidgets, reviewWidgets } from '@/test/v1/driver';
import { answerFor } from '../place';
import { placeAgain, placeWidgetsOrder, quoteWidgets } from './widgets';

const MUG = 'MUG-EVERYDAY';
const mug = { [MUG]: 1 };
const newYork = {
  name: 'Tess Testbuyer',
  addressLine1: '1 Sample Avenue',
  city: 'New York',
  stateOrRegion: 'NY',
  postalCode: '10001',
  countryCode: 'US',
};

const actionsOf = async ({ order }) => (await listExchanges(order.id)).map(({ action }) => action);
const cartSize = async ({ cartId }) => (await getCart(cartId)).lines.length;

describe('in the United States', () => {
  const sandbox = useSandbox({ seed: true });
  const review = (choice = {}, goods = mug) => reviewWidgets(sandbox, goods, choice);
  const pick = (id, choice) => sandbox.control.changeOrderReference(id, choice);
  const fixCard = (id) => sandbox.control.call('POST', `/_control/permissions/${id}/fix-card`, {});

  test('a click that gets no turn while its twin pays is not told that nothing was charged', async () => {
    const { id: orderReferenceId, accessToken } = await sandbox.control.createOrderReference();
    const buyer = await buyerWith({ 'GUIDE-POUR-OVER': 1 });
    const { quote } = succeeded(await quoteWidgets(buyer, { orderReferenceId, accessToken }, {}));
    const place = () => placeWidgetsOrder(buyer, quote.quoteId, false, accessToken);
    vi.spyOn(MwsClient.prototype, 'getOrderReferenceDetails').mockImplementationOnce(async () => {
      succeeded(await place());
      throw new NoTurn();
    });
    expect(succeeded(await place()).record.order.stage.status).toBe('shipped');
  });

  test('requests at once make one order and one charge, and get the same answer', async () => {
    const { buyer, place } = await review();
    const records = (await Promise.all([place(), place(), place()])).map(
      (result) => succeeded(result).record,
    );
    const answers = [...records, succeeded(await place()).record].map(answerFor);
    expect(answers).toEqual(Array(4).fill(answers[0]));
    expect(answers[0]).toMatchObject({ status: 'confirmed' });
    expect(await agreedBooks(sandbox, records[0])).toMatchObject({ authorizedAtAmazon: 3241 });
    expect(await cartSize(buyer)).toBe(0);
  });

  test('two tabs on one cart pay once', async () => {
    const { buyer, place } = await review();
    const { id } = await sandbox.control.createOrderReference();
    const { quote } = succeeded(await quoteWidgets(buyer, { orderReferenceId: id }, {}));
    const results = await Promise.all([place(), placeWidgetsOrder(buyer, quote.quoteId, false)]);
    expect(results.filter(({ ok }) => ok)).toHaveLength(1);
  });

  test('quote, order and Amazon agree on a total with awkward tax', async () => {
    const { quote, place } = await review({ address: newYork }, { 'FILTERS-100': 1 });
    expect(quote).toMatchObject({
      lines: [{ total: { amount: '10.88' } }],
      total: { amount: '16.83' },
    });
    const { record } = succeeded(await place());
    expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: 1683 });
  });

  test('a changed cart or address must be agreed to again', async () => {
    const { buyer, id, place } = await review();
    await addToCart(buyer.cartId, MUG, 1);
    const grown = await place();
    expect(grown).toMatchObject({
      code: 'quote-changed',
      details: { quote: { total: { amount: '58.87' } } },
    });

    await pick(id, { address: newYork });
    const moved = await placeWidgetsOrder(buyer, grown.details.quote.quoteId, false);
    expect(moved).toMatchObject({
      code: 'quote-changed',
      details: { quote: { total: { amount: '58.21' } } },
    });
    expect(await findUnsettledOrderOfCart(buyer.cartId)).toBeUndefined();

    const { record } = succeeded(
      await placeWidgetsOrder(buyer, moved.details.quote.quoteId, false),
    );
    expect(record.order.shippingAddress).toMatchObject(newYork);
  });

  test('a street changed at the last moment is caught after Confirm, before any charge', async () => {
    const { id, place } = await review({ address: newYork });
    await pick(id, { address: { ...newYork, addressLine1: '2 Other Avenue' } });
    const { record } = succeeded(await place());
    expect(toRow(record.order)).toMatchObject({ status: 'abandoned', problem: 'changed' });
    expect(await actionsOf(record)).not.toContain('Authorize');
  });

  test('a guest’s street is seen, and checked, only after Confirm', async () => {
    const scopes = ['payments:widget'];
    const guest = await review({ scopes, address: newYork });
    expect(guest.quote.shippingAddress).toMatchObject({ addressLine1: null, city: 'New York' });
    expect(succeeded(await guest.place()).record.order.shippingAddress).toMatchObject(newYork);

    const box = await orderByWidgets(sandbox, mug, {
      scopes,
      address: { ...newYork, addressLine1: 'P.O. Box 7' },
    });
    expect(toRow(box.order)).toMatchObject({ status: 'abandoned', problem: 'undeliverable' });
    expect(box.payment).toMatchObject({ permission: { state: 'canceled' }, charges: [] });
  });

  test('a reference and a quote belong to the cart that first presented them', async () => {
    const { id, quote } = await review();
    const other = await buyerWith(mug);
    expect(await quoteWidgets(other, { orderReferenceId: id }, {})).toMatchObject({
      code: 'not-yours',
    });
    expect(await placeWidgetsOrder(other, quote.quoteId, false)).toMatchObject({
      code: 'unknown-quote',
    });
  });

  test('the last item goes to one of two buyers', async () => {
    await takeStock([{ sku: 'VASE-BUD', quantity: (await stockOf('VASE-BUD')) - 1 }]);
    const buyers = [await review({}, { 'VASE-BUD': 1 }), await review({}, { 'VASE-BUD': 1 })];
    const results = await Promise.all(buyers.map(({ place }) => place()));
    expect(results.map((result) => result.code).sort()).toEqual(['out-of-stock', undefined]);
    expect(await stockOf('VASE-BUD')).toBe(0);
  });

  test('a buyer who starts again after a decline can have the last item that they hold', async () => {
    await takeStock([{ sku: 'KETTLE', quantity: (await stockOf('KETTLE')) - 1 }]);
    const { buyer, place } = await review({ card: '3434' }, { KETTLE: 1 });
    await place();
    expect((await getCart(buyer.cartId)).lines).toMatchObject([{ quantity: 1, stock: 1 }]);

    const { id } = await sandbox.control.createOrderReference();
    const { quote } = succeeded(await quoteWidgets(buyer, { orderReferenceId: id }, {}));
    const { record } = succeeded(await placeWidgetsOrder(buyer, quote.quoteId, false));
    expect(record.order.stage.status).toBe('confirmed');
    expect(await stockOf('KETTLE')).toBe(0);
  });

  test('a constraint is shown, and another card lifts it', async () => {
    const { id, place } = await review({ card: '4545' });
    expect(await place()).toMatchObject({ code: 'card-not-allowed' });
    await pick(id, { card: '1111' });
    expect(succeeded(await place()).record.order.stage.status).toBe('confirmed');
  });

  test('after a decline the cart survives, and a new card confirms again without Set', async () => {
    const { buyer, id, place } = await review({ card: '3434' });
    const { record } = succeeded(await place());
    expect(answerFor(record)).toMatchObject({ code: 'payment-declined' });
    expect(answerFor(succeeded(await place()).record)).toMatchObject({ code: 'payment-declined' });
    expect(await mailsOf(record)).toEqual([]);
    expect(await cartSize(buyer)).toBe(1);

    await pick(id, { card: '1111' });
    expect(toRow(succeeded(await place()).record.order)).toMatchObject({
      id: record.order.id,
      status: 'confirmed',
    });
    expect((await actionsOf(record)).filter((action) => action.startsWith('Set'))).toHaveLength(1);
    expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: 3241 });
  });

  test('a rejection ends the order and returns its stock', async () => {
    const before = await stockOf(MUG);
    const record = await orderByWidgets(sandbox, mug, { card: '2323' });
    expect(answerFor(record)).toMatchObject({
      code: 'payment-failed',
      details: { problem: 'rejected' },
    });
    expect(await stockOf(MUG)).toBe(before);
  });

  test.each(['SoftDeclined', 'ProcessingFailure'])(
    '%s is tried again, but not without end',
    async (outcome) => {
      for (const [times, status] of [
        [1, 'confirmed'],
        [3, 'abandoned'],
      ]) {
        const { id, place } = await review();
        for (let n = 0; n < times; n++)
          await simulate(sandbox, id, { operation: 'Authorize', outcome });
        expect(succeeded(await place()).record.order.stage.status).toBe(status);
      }
    },
  );

  test('a time-out falls back to an asynchronous authorization, which must come before shipping', async () => {
    const record = await orderByWidgets(sandbox, mug, { card: '0701' });
    expect(answerFor(record)).toMatchObject({ ok: true, status: 'pending' });
    expect(await act(record, ship('early', {}))).toMatchObject({ code: 'not-allowed' });
    expect((await after(sandbox, 60, record)).order.stage.status).toBe('confirmed');
    expect(await mailsOf(record)).toEqual(['confirmation']);
  });

  test('a time-out ends the order in synchronous mode, and when it happens twice', async () => {
    const twice = await orderByWidgets(sandbox, mug, { card: '5656' });
    expect(toRow((await after(sandbox, 25 * 3600, twice)).order)).toMatchObject({
      status: 'canceled',
      problem: 'timed-out',
    });
    expect(await mailsOf(twice)).toEqual(['cancellation']);

    onTestFinished(changeSettings({ AMAZON_PAY_AUTHORIZATION: 'synchronous' }));
    const once = await orderByWidgets(sandbox, mug, { card: '0701' });
    expect(toRow(once.order)).toMatchObject({ status: 'abandoned', problem: 'timed-out' });
  });

  test('asynchronous mode does not ask for an answer at once', async () => {
    onTestFinished(changeSettings({ AMAZON_PAY_AUTHORIZATION: 'asynchronous' }));
    const record = await orderByWidgets(sandbox, { 'GUIDE-JOURNAL': 1 });
    expect(record.payment.charges).toMatchObject([{ state: 'pending' }]);
    expect((await after(sandbox, 60, record)).order.stage.status).toBe('shipped');
  });

  test('a late decline mails the buyer, and one new authorization follows their fix', async () => {
    const record = await orderByWidgets(sandbox, mug, { card: '4354' });
    expect((await after(sandbox, 60, record)).order.wait?.for).toBe('card');
    expect((await after(sandbox, 3600, record)).order.wait?.for).toBe('card');

    await fixCard(record.payment.permission.amazonId);
    await after(sandbox, 0, record);
    const fixed = await after(sandbox, 60, record);
    expect(fixed.payment.charges.map(({ state }) => state)).toEqual([
      'declined',
      'declined',
      'authorized',
    ]);
    expect(await mailsOf(record)).toEqual(['payment-trouble', 'confirmation']);
  });

  test('a card that is declined when a pre-order ships keeps the parcel here until it is fixed', async () => {
    const record = await orderByWidgets(sandbox, { 'TEAPOT-WOOD': 1 }, { card: '3434' });
    const declined = succeeded(await act(record, ship('first', {}))).record;
    expect(declined.instructions).toMatchObject([{ state: 'failed' }]);

    await fixCard(record.payment.permission.amazonId);
    await after(sandbox, 0, record);
    expect(succeeded(await act(record, ship('second', {}))).record.order.stage.status).toBe(
      'shipped',
    );
    expect(await mailsOf(record)).toEqual(['confirmation', 'payment-trouble', 'shipment']);
  });

  test('a declined checkout is abandoned when its cart pays anew, or after an hour', async () => {
    const left = await orderByWidgets(sandbox, mug, { card: '3434' });
    const { buyer, place } = await review({ card: '3434' });
    const { record: first } = succeeded(await place());

    const { id } = await sandbox.control.createOrderReference();
    const { quote } = succeeded(await quoteWidgets(buyer, { orderReferenceId: id }, {}));
    expect(
      succeeded(await placeWidgetsOrder(buyer, quote.quoteId, false)).record.order.stage.status,
    ).toBe('confirmed');
    expect(toRow((await reload(first)).order)).toMatchObject({
      status: 'abandoned',
      problem: 'superseded',
    });

    expect(await after(sandbox, 3601, left)).toMatchObject({
      order: { stage: { status: 'abandoned' }, checkAt: null },
      payment: { permission: { state: 'canceled' } },
    });
  });
});

describe('with strong authentication', () => {
  const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_REGION: 'de' } });

  async function challenged(card, goods = mug) {
    const { buyer, id, quote } = await reviewWidgets(sandbox, goods, { card });
    const place = async () => succeeded(await placeWidgetsOrder(buyer, quote.quoteId, true)).record;
    const answer = () => sandbox.control.call('POST', `/_control/permissions/${id}/challenge`, {});
    return { id, record: await place(), place, answer };
  }

  test('nothing is authorized until the challenge is passed, even if the buyer never returns', async () => {
    const { record, answer } = await challenged('3220');
    expect(await after(sandbox, 0, record)).toMatchObject({
      order: { wait: { for: 'buyer' } },
      payment: { charges: [] },
    });
    await answer();
    expect((await after(sandbox, 0, record)).order.stage.status).toBe('confirmed');
  });

  test.each(['8320', '4440'])(
    'a challenge that card %s does not pass leads to another card',
    async (card) => {
      const { id, record, place, answer } = await challenged(card);
      await answer();
      expect(toRow((await buyerReturned(record.order, 'failure')).order)).toMatchObject({
        waitingFor: 'card',
        problem: 'authentication',
      });

      await sandbox.control.changeOrderReference(id, { card: '3220' });
      expect((await place()).order.wait?.for).toBe('buyer');
      await answer();
      expect((await buyerReturned(record.order, 'success')).order.stage.status).toBe('confirmed');
    },
  );

  test('a claim of success does not confirm a pre-order, and passing the challenge does', async () => {
    const { record, answer } = await challenged('3220', { 'TEAPOT-WOOD': 1 });
    expect((await buyerReturned(record.order, 'success')).order.stage.status).toBe('pending');
    await answer();
    expect((await buyerReturned(record.order, 'success')).order.stage.status).toBe('confirmed');
  });

  test('leaving the challenge while fixing a late decline does not end the order', async () => {
    const record = await orderByWidgets(sandbox, mug, { card: '4354' });
    const declined = await after(sandbox, 60, record);
    await sandbox.control.changeOrderReference(record.payment.permission.amazonId, {
      card: '3220',
    });
    expect((await placeAgain(declined.order, true, { customerId: null })).order.wait?.for).toBe(
      'buyer',
    );
    expect(toRow((await after(sandbox, 7200, record)).order)).toMatchObject({
      status: 'pending',
      waitingFor: 'card',
    });
  });

  test('a claim of success buys nothing', async () => {
    const { record } = await challenged('8320');
    expect(toRow((await buyerReturned(record.order, 'success')).order)).toMatchObject({
      status: 'pending',
      waitingFor: 'card',
    });
    expect(await agreedBooks(sandbox, record)).toMatchObject({ authorizedAtAmazon: 0 });
  });

  test('an address in a country that the shop does not serve is refused, with the reason', async () => {
    const { cartId } = await buyerWith(mug);
    const address = {
      name: 'Heidi Muster',
      addressLine1: 'Beispielweg 1',
      city: 'Bern',
      postalCode: '3000',
      countryCode: 'CH',
    };
    const { id } = await sandbox.control.createOrderReference({ address });
    expect(
      await quoteWidgets({ cartId, customerId: null }, { orderReferenceId: id }, {}),
    ).toMatchObject({
      code: 'undeliverable',
      message: expect.stringContaining('Deutschland, Österreich und Spanien'),
    });
  });
});
