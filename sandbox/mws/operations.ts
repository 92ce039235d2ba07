import { isoTime } from '../clock';
import type { Sandbox } from '../sandbox';
import type { Quota } from '../traffic/quotas';
import * as agreements from './agreement-operations';
import * as lists from './list-operations';
import * as orders from './order-operations';
import type { Params } from './params';
import * as transactions from './transaction-operations';
import type { XmlChildren } from './xml';

/** Gives what goes inside the reply's `Result` element, or nothing if it has none. */
type Run = (sandbox: Sandbox, params: Params) => XmlChildren | undefined;

const WRITE: Quota = { live: { burst: 10, perSecond: 1 }, sandbox: { burst: 2, perSecond: 0.5 } };
const READ: Quota = { live: { burst: 20, perSecond: 2 }, sandbox: { burst: 5, perSecond: 1 } };

/** The same quota in both environments. */
export function oneEvery(seconds: number, burst: number): Quota {
  const rate = { burst, perSecond: 1 / seconds };
  return { live: rate, sandbox: rate };
}

/** The Off-Amazon Payments API, version 2013-01-01. */
export const OPERATIONS = new Map<string, [Run, Quota]>([
  ['GetOrderReferenceDetails', [orders.getOrderReferenceDetails, READ]],
  ['SetOrderReferenceDetails', [orders.setOrderReferenceDetails, WRITE]],
  ['SetOrderAttributes', [orders.setOrderAttributes, WRITE]],
  ['ConfirmOrderReference', [orders.confirmOrderReference, WRITE]],
  ['CancelOrderReference', [orders.cancelOrderReference, WRITE]],
  ['CloseOrderReference', [orders.closeOrderReference, WRITE]],

  ['Authorize', [transactions.authorize, WRITE]],
  ['GetAuthorizationDetails', [transactions.getAuthorizationDetails, READ]],
  ['CloseAuthorization', [transactions.closeAuthorization, WRITE]],
  ['Capture', [transactions.capture, WRITE]],
  ['GetCaptureDetails', [transactions.getCaptureDetails, READ]],
  ['Refund', [transactions.refund, WRITE]],
  ['GetRefundDetails', [transactions.getRefundDetails, READ]],

  ['GetBillingAgreementDetails', [agreements.getBillingAgreementDetails, READ]],
  ['SetBillingAgreementDetails', [agreements.setBillingAgreementDetails, WRITE]],
  ['ConfirmBillingAgreement', [agreements.confirmBillingAgreement, WRITE]],
  ['ValidateBillingAgreement', [agreements.validateBillingAgreement, WRITE]],
  ['CloseBillingAgreement', [agreements.closeBillingAgreement, WRITE]],
  ['AuthorizeOnBillingAgreement', [agreements.authorizeOnBillingAgreement, WRITE]],
  ['CreateOrderReferenceForId', [agreements.createOrderReferenceForId, WRITE]],

  ['ListOrderReference', [lists.listOrderReference, READ]],
  ['ListOrderReferenceByNextToken', [lists.listOrderReferenceByNextToken, READ]],
  ['GetMerchantAccountStatus', [() => ({ AccountStatus: 'ACTIVE' }), READ]],
  ['GetServiceStatus', [getServiceStatus, oneEvery(300, 2)]],
]);

function getServiceStatus({ clock }: Sandbox) {
  return { Status: 'GREEN', Timestamp: isoTime(clock.now()) };
}
