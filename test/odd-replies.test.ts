import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import { mws } from '@/lib/amazon/v1/clients';
import { fetchBounded } from '@/lib/amazon-pay/http';
import * as v1 from '@/lib/amazon-pay/v1/replies';
import * as v2 from '@/lib/amazon-pay/v2/replies';
import { parseXml } from '@/lib/amazon-pay/xml';
import * as v1Facts from '@/lib/payments/v1/facts';
import * as v2Facts from '@/lib/payments/v2/facts';
import { orderByRedirect, orderByWidgets, reviewRedirect } from './orders';
import { useSandbox } from './sandbox';

// Each field of a real reply is given any value, or none. Unless it is one of the few that money
// depends on, the reply must still be read, and must still make facts for the ledger.

const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_CAPTURE: 'immediate' } });
const mug = { 'MUG-EVERYDAY': 1 };
const replies = {};

/** The body of a call's reply, as it was on the wire. */
async function bodyOf(client, call) {
  let body;
  async function http(...request) {
    const reply = await fetchBounded(...request);
    body = reply.body.toString();
    return reply;
  }
  await call(client({ http }));
  return client === mws ? Object.values(Object.values(parseXml(body))[0])[0] : JSON.parse(body);
}

async function refundedOrder(place) {
  const { permission, charges } = (await place(sandbox, mug)).payment;
  const [{ amazonId, captureId }] = charges;
  await sandbox.control.call('POST', `/_control/charges/${captureId}/refunds`, {});
  const record = await sandbox.control.call('GET', `/_control/permissions/${permission.amazonId}`);
  return [permission.amazonId, amazonId, captureId, record.charges[0].refunds[0].id];
}

beforeAll(async () => {
  const [order, authorization, capture, refund] = await refundedOrder(orderByWidgets);
  const agreement = await sandbox.control.createBillingAgreement();
  for (const call of [
    (api) => api.getOrderReferenceDetails({ AmazonOrderReferenceId: order }),
    (api) => api.getBillingAgreementDetails({ AmazonBillingAgreementId: agreement.id }),
    (api) => api.getAuthorizationDetails({ AmazonAuthorizationId: authorization }),
    (api) => api.getCaptureDetails({ AmazonCaptureId: capture }),
    (api) => api.getRefundDetails({ AmazonRefundId: refund }),
  ]) {
    Object.assign(replies, await bodyOf(mws, call));
  }

  const [permissionId, chargeId, , refundId] = await refundedOrder(orderByRedirect);
  const { id } = await reviewRedirect(sandbox, mug);
  replies.session = await bodyOf(checkoutApi, (api) => api.getCheckoutSession(id));
  replies.permission = await bodyOf(checkoutApi, (api) => api.getChargePermission(permissionId));
  replies.charge = await bodyOf(checkoutApi, (api) => api.getCharge(chargeId));
  replies.refund = await bodyOf(checkoutApi, (api) => api.getRefund(refundId));
});

const earlier = { amazonId: 'A1', amount: 1, expiresAt: null };

const kinds = {
  OrderReferenceDetails: {
    read: (reply) => v1Facts.orderFacts(v1.orderReferenceDetails.parse(reply), 'USD'),
    needs: `AmazonOrderReferenceId OrderReferenceStatus.State OrderTotal.Amount IdList.member
      Destination.PhysicalDestination Constraints ParentDetails PaymentAuthenticationStatus`,
  },
  BillingAgreementDetails: {
    read: (reply) => v1Facts.agreementFacts(v1.billingAgreementDetails.parse(reply), 'USD'),
    needs: `AmazonBillingAgreementId BillingAgreementStatus.State Destination.PhysicalDestination
      Constraints.Constraint.ConstraintID BillingAgreementLimits.AmountLimitPerTimePeriod.Amount
      BillingAgreementLimits.CurrentRemainingBalance.Amount`,
  },
  AuthorizationDetails: {
    read: (reply) => v1Facts.authorizationFacts(v1.authorizationDetails.parse(reply), 'USD'),
    needs: `AmazonAuthorizationId AuthorizationStatus.State AuthorizationAmount.Amount
      IdList.member`,
  },
  CaptureDetails: {
    read: (reply) => v1Facts.captureFacts(earlier, v1.captureDetails.parse(reply), 'USD'),
    needs: 'AmazonCaptureId CaptureStatus.State CaptureAmount.Amount IdList.member',
  },
  RefundDetails: {
    read: (reply) => v1Facts.refundFacts('C1', v1.refundDetails.parse(reply), 'USD'),
    needs: 'AmazonRefundId RefundStatus.State RefundAmount.Amount',
  },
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

function pathsIn(value, prefix = '') {
  if (!(value instanceof Object)) return [];
  return Object.entries(value).flatMap(([name, child]) => [
    prefix + name,
    ...pathsIn(child, `${prefix}${name}.`),
  ]);
}

function changed(reply, path, value) {
  const copy = structuredClone(reply);
  const names = path.split('.');
  names.slice(0, -1).reduce((parent, name) => parent[name], copy)[names.at(-1)] = value;
  return copy;
}

test.each(Object.entries(kinds))('no other field fails a %s', (kind, { read, needs }) => {
  const isNeeded = (path) => needs.split(/\s+/).some((need) => `${need}.`.startsWith(`${path}.`));
  const { state } = read(replies[kind]);

  for (const path of pathsIn(replies[kind]).filter((each) => !isNeeded(each))) {
    const isRead = (value) => {
      const facts = read(changed(replies[kind], path, value));
      expect(facts.expiresAt?.getTime(), path).not.toBeNaN();
      // The reason tells what kind of `Closed` an authorization is.
      if (!path.endsWith('ReasonCode')) expect(facts.state, path).toBe(state);
    };
    const examples = [[undefined], [null], [''], ['soon'], [1582374729128], [{}], [[]]];
    fc.assert(fc.property(fc.jsonValue(), isRead), { examples, numRuns: 15 });
  }
});

test('a time that comes as a number is read', () => {
  const creationTimestamp = 1582374729128;
  expect(kinds.refund.read({ ...replies.refund, creationTimestamp }).state).toBe('pending');
  expect(
    kinds.charge.read({ ...replies.charge, expirationTimestamp: 1582374729128 }),
  ).toMatchObject({ expiresAt: new Date('2020-02-22T12:32:09.128Z') });
});
