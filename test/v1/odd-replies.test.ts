import { beforeAll, test } from 'vitest';
import * as v1 from '@/lib/amazon-pay/v1/replies';
import { parseXml } from '@/lib/amazon-pay/xml';
import { mws } from '@/lib/amazon/v1/clients';
import * as v1Facts from '@/lib/payments/v1/facts';
import { bodyOf, expectNoOtherFieldToFail, refundedOrder } from '../odd-replies';
import { useSandbox } from '../sandbox';
import { orderByWidgets } from './driver';

const sandbox = useSandbox({ seed: true, env: { AMAZON_PAY_CAPTURE: 'immediate' } });
const replies = {};

beforeAll(async () => {
  const [order, authorization, capture, refund] = await refundedOrder(sandbox, orderByWidgets);
  const agreement = await sandbox.control.createBillingAgreement();
  for (const call of [
    (api) => api.getOrderReferenceDetails({ AmazonOrderReferenceId: order }),
    (api) => api.getBillingAgreementDetails({ AmazonBillingAgreementId: agreement.id }),
    (api) => api.getAuthorizationDetails({ AmazonAuthorizationId: authorization }),
    (api) => api.getCaptureDetails({ AmazonCaptureId: capture }),
    (api) => api.getRefundDetails({ AmazonRefundId: refund }),
  ]) {
    const [response] = Object.values(parseXml(await bodyOf(mws, call)));
    Object.assign(replies, Object.values(response)[0]);
  }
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
};

test.each(Object.keys(kinds))('no other field fails a %s', (kind) => {
  expectNoOtherFieldToFail(replies[kind], kinds[kind]);
});
