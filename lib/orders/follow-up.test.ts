import { describe, expect, test } from 'vitest';
import { directWays } from '@/lib/payments/ways';
import { useBulkWork } from '@/test/bulk';
import { act, after, simulate, succeeded } from '@/test/orders';
import { ways } from '@/test/ways';
import { refund, ship } from './actions';
import { problemOf } from './states';

const { sandbox, letTimePass, watchCalls } = useBulkWork();
const MUG = { 'MUG-EVERYDAY': 1 };

/** Counts the reads that reach Amazon from now on, by the kind of object. */
async function watchReads() {
  await letTimePass(60);
  const calls = await watchCalls();
  const kinds = {
    permission: /^Get(OrderReferenceDetails|ChargePermission)$/,
    charge: /^Get(AuthorizationDetails|CaptureDetails|Charge)$/,
    refund: /^GetRefund/,
  };
  return async () => {
    const counts = Object.entries(await calls());
    const total = (pattern) => counts.reduce((n, [name, m]) => n + (pattern.test(name) ? m : 0), 0);
    return Object.fromEntries(Object.entries(kinds).map(([kind, name]) => [kind, total(name)]));
  };
}

const atAmazon = (path, body = {}) => sandbox.control.call('POST', `/_control/${path}`, body);

describe.each(ways.filter(({ name }) => directWays.some(({ id }) => id === name)))(
  'on $name',
  (way) => {
    const tellsState = way.has('lists');
    const settled = async () => after(sandbox, 60, await way.order(sandbox, MUG));
    const shipped = async () =>
      after(sandbox, 60, succeeded(await act(await settled(), ship('key', {}))).record);

    test('the notifications of an order that ships at once stay within the quotas', async () => {
      const reads = await watchReads();
      const { record } = succeeded(await act(await way.order(sandbox, MUG), ship('key', {})));
      expect((await after(sandbox, 60, record)).order.stage.status).toBe('shipped');
      expect(await reads()).toEqual(
        tellsState
          ? { permission: 2, charge: 0, refund: 0 }
          : { permission: 2, charge: expect.toBeOneOf([1, 2]), refund: 0 },
      );
    });

    test('a notification causes one read, of the object that it names', async () => {
      const record = await settled();
      const reads = await watchReads();
      await atAmazon(`charges/${record.payment.charges[0].amazonId}/stop-shipment`);
      expect(problemOf((await after(sandbox, 0, record)).order)).toBe('do-not-ship');
      expect(await reads()).toEqual({ permission: 0, charge: 1, refund: 0 });
    });

    test('two about one object share a read, and the later news counts', async () => {
      const record = await settled();
      const reads = await watchReads();
      const [{ amazonId }] = record.payment.charges;
      await atAmazon(`charges/${amazonId}/stop-shipment`);
      await atAmazon(`charges/${amazonId}/close`);
      expect((await after(sandbox, 0, record)).payment.charges[0].state).toBe('revoked');
      expect(await reads()).toEqual({ permission: 0, charge: 1, refund: 0 });
    });

    test('a warning that comes right after our own read is not taken for its echo', async () => {
      const record = await way.order(sandbox, MUG);
      await atAmazon(`charges/${record.payment.charges[0].amazonId}/stop-shipment`);
      expect(problemOf((await after(sandbox, 0, record)).order)).toBe('do-not-ship');
    });

    test('a permission that Amazon closes is read', async () => {
      const record = await settled();
      await atAmazon(`permissions/${record.payment.permission.amazonId}/close`);
      expect((await after(sandbox, 0, record)).payment.permission.state).toBe('closed');
    });

    test('a refund that ends is read alone', async () => {
      const record = await shipped();
      const reads = await watchReads();
      await simulate(sandbox, record.payment.permission.amazonId, {
        operation: 'Refund',
        outcome: 'AmazonRejected',
      });
      succeeded(await act(record, refund('other', { amount: 100 })));
      expect((await after(sandbox, 60, record)).payment.refunds).toMatchObject([
        { state: 'declined' },
      ]);
      expect(await reads()).toEqual({ permission: 0, charge: 0, refund: 1 });
    });

    test('one made in Seller Central is found without a read of the permission', async () => {
      const record = await shipped();
      const reads = await watchReads();
      await atAmazon(`charges/${record.payment.charges[0].captureId}/refunds`, { amount: '1.00' });
      const { refunds } = (await after(sandbox, 60, record)).payment;
      expect(refunds).toMatchObject([{ state: 'completed', amount: 100 }]);
      // Checkout v1's refund does not say which capture it is of.
      expect(await reads()).toEqual({ permission: 0, charge: tellsState ? 1 : 0, refund: 1 });
    });

    test.runIf(tellsState)(
      'one whose notification was lost is found as the order ends',
      async () => {
        const placed = await way.order(sandbox, { 'MUG-EVERYDAY': 2 });
        const parcel = { lines: [{ sku: 'MUG-EVERYDAY', quantity: 1 }] };
        const record = await after(
          sandbox,
          120,
          succeeded(await act(placed, ship('first', parcel))).record,
        );
        await sandbox.control.setFaults({ ipn: 'drop' });
        await atAmazon(`charges/${record.payment.charges[0].captureId}/refunds`, {
          amount: '1.00',
        });
        await after(sandbox, 60, record);
        await sandbox.control.setFaults();

        const { payment } = succeeded(await act(record, ship('second', parcel))).record;
        expect(payment.refunds).toMatchObject([{ state: 'completed', amount: 100 }]);
      },
    );

    test('other choices are priced without Amazon, for the same checkout only', async () => {
      const [own, other] = [await way.review(sandbox, MUG), await way.review(sandbox, MUG)];
      const { id: deliveryOption } = own.quote.deliveryOptions.at(-1);
      const calls = await watchCalls();
      const { quote } = succeeded(await own.requote(own.quote.quoteId, { deliveryOption }));
      expect(await calls()).toEqual({});

      const asked = succeeded(await own.requote(other.quote.quoteId, { deliveryOption })).quote;
      expect(Object.values(await calls())).toEqual([1]);
      expect({ ...quote, quoteId: '' }).toEqual({ ...asked, quoteId: '' });
      expect(quote.total).not.toEqual(own.quote.total);
    });
  },
);
