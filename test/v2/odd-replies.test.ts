import { beforeAll, expect, test } from 'vitest';
import * as v2 from '@/lib/amazon-pay/v2/replies';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import * as v2Facts from '@/lib/payments/v2/facts';
import { bodyOf, expectNoOtherFieldToFail, refundedOrder } from '../odd-replies';
import { useSandbox } from '../sandbox';
import { orderByRedirect, reviewRedirect } from './driver';

const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_CAPTURE: 'immediate' } });
const replies = {};

const jsonOf = async (call) => JSON.parse(await bodyOf(checkoutApi, call));

beforeAll(async () => {
  const [permissionId, chargeId, , refundId] = await refundedOrder(sandbox, orderByRedirect);
  const { id } = await reviewRedirect(sandbox, { 'MUG-EVERYDAY': 1 });
  replies.session = await jsonOf((api) => api.getCheckoutSession(id));
  replies.permission = await jsonOf((api) => api.getChargePermission(permissionId));
  replies.charge = await jsonOf((api) => api.getCharge(chargeId));
  replies.refund = await jsonOf((api) => api.getRefund(refundId));
});

const kinds = {
  session: {
    read: (reply) => v2Facts.sessionFacts(v2.checkoutSession.parse(reply)),
    needs: `checkoutSessionId statusDetails.state shippingAddress chargePermissionId chargeId`,
  },
  permission: {
    read: (reply) => v2Facts.permissionFacts(v2.chargePermission.parse(reply), 'USD'),
    needs: `chargePermissionId statusDetails.state shippingAddress limits.amountLimit.amount
      limits.amountBalance.amount`,
  },
  charge: {
    read: (reply) => v2Facts.chargeFacts(v2.charge.parse(reply), 'USD'),
    needs: 'chargeId statusDetails.state chargeAmount.amount captureAmount.amount',
  },
  refund: {
    read: (reply) => v2Facts.refundFacts(v2.refund.parse(reply), 'USD'),
    needs: 'refundId chargeId statusDetails.state refundAmount.amount',
  },
};

test.each(Object.keys(kinds))('no other field fails a %s', (kind) => {
  expectNoOtherFieldToFail(replies[kind], kinds[kind]);
});

test('a time that comes as a number is read', () => {
  const creationTimestamp = 1582374729128;
  expect(kinds.refund.read({ ...replies.refund, creationTimestamp }).state).toBe('pending');
  expect(
    kinds.charge.read({ ...replies.charge, expirationTimestamp: 1582374729128 }),
  ).toMatchObject({ expiresAt: new Date('2020-02-22T12:32:09.128Z') });
});
