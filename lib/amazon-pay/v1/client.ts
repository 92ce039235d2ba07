import type { z } from 'zod';
import type { Endpoints } from '../endpoints';
import { send, type TransportOptions } from '../transport';
import { flatten } from './parameters';
import type { MwsAction, MwsRequests } from './requests';
import * as results from './results';
import { signCall, type MwsCredentials } from './signature';

export interface MwsOptions extends MwsCredentials, TransportOptions {
  endpoints: Endpoints;
}

/** Checkout v1: the Off-Amazon Payments section of MWS. A failed call throws `AmazonPayError`. */
export class MwsClient {
  readonly #options: MwsOptions;

  constructor(options: MwsOptions) {
    this.#options = options;
  }

  // Order references

  getOrderReferenceDetails(request: MwsRequests['GetOrderReferenceDetails']) {
    return this.#call('GetOrderReferenceDetails', request, results.orderResult);
  }

  /** Only while the order is a draft. */
  setOrderReferenceDetails(request: MwsRequests['SetOrderReferenceDetails']) {
    return this.#call('SetOrderReferenceDetails', request, results.orderResult);
  }

  /** Also after confirmation, for attributes that are still empty. */
  setOrderAttributes(request: MwsRequests['SetOrderAttributes']) {
    return this.#call('SetOrderAttributes', request, results.orderResult);
  }

  confirmOrderReference(request: MwsRequests['ConfirmOrderReference']) {
    return this.#call('ConfirmOrderReference', request, results.emptyResult);
  }

  /** Only while nothing is captured. It closes the order's authorizations too. */
  cancelOrderReference(request: MwsRequests['CancelOrderReference']) {
    return this.#call('CancelOrderReference', request, results.emptyResult);
  }

  /** Stops new authorizations. Open ones can still be captured. */
  closeOrderReference(request: MwsRequests['CloseOrderReference']) {
    return this.#call('CloseOrderReference', request, results.emptyResult);
  }

  listOrderReference(request: MwsRequests['ListOrderReference']) {
    const { PaymentDomain = this.#options.endpoints.paymentDomain } = request;
    return this.#call('ListOrderReference', { ...request, PaymentDomain }, results.orderListResult);
  }

  listOrderReferenceByNextToken(request: MwsRequests['ListOrderReferenceByNextToken']) {
    return this.#call('ListOrderReferenceByNextToken', request, results.orderListResult);
  }

  // Authorizations, captures and refunds

  /** A decline is not an error: it is an authorization in the state `Declined`. */
  authorize(request: MwsRequests['Authorize']) {
    return this.#call('Authorize', request, results.authorizationResult);
  }

  getAuthorizationDetails(request: MwsRequests['GetAuthorizationDetails']) {
    return this.#call('GetAuthorizationDetails', request, results.authorizationResult);
  }

  closeAuthorization(request: MwsRequests['CloseAuthorization']) {
    return this.#call('CloseAuthorization', request, results.emptyResult);
  }

  /** Any one capture closes the authorization and releases the rest of it. */
  capture(request: MwsRequests['Capture']) {
    return this.#call('Capture', request, results.captureResult);
  }

  getCaptureDetails(request: MwsRequests['GetCaptureDetails']) {
    return this.#call('GetCaptureDetails', request, results.captureResult);
  }

  /** A refund always starts `Pending`. */
  refund(request: MwsRequests['Refund']) {
    return this.#call('Refund', request, results.refundResult);
  }

  getRefundDetails(request: MwsRequests['GetRefundDetails']) {
    return this.#call('GetRefundDetails', request, results.refundResult);
  }

  // Billing agreements

  getBillingAgreementDetails(request: MwsRequests['GetBillingAgreementDetails']) {
    return this.#call('GetBillingAgreementDetails', request, results.agreementResult);
  }

  setBillingAgreementDetails(request: MwsRequests['SetBillingAgreementDetails']) {
    return this.#call('SetBillingAgreementDetails', request, results.agreementResult);
  }

  /** Needed again after the buyer changes card or address. */
  confirmBillingAgreement(request: MwsRequests['ConfirmBillingAgreement']) {
    return this.#call('ConfirmBillingAgreement', request, results.emptyResult);
  }

  validateBillingAgreement(request: MwsRequests['ValidateBillingAgreement']) {
    return this.#call('ValidateBillingAgreement', request, results.validationResult);
  }

  closeBillingAgreement(request: MwsRequests['CloseBillingAgreement']) {
    return this.#call('CloseBillingAgreement', request, results.emptyResult);
  }

  /** Makes an order, confirms it, authorizes on it and closes it. */
  authorizeOnBillingAgreement(request: MwsRequests['AuthorizeOnBillingAgreement']) {
    return this.#call('AuthorizeOnBillingAgreement', request, results.agreementAuthorizationResult);
  }

  /** Never retried, as it has no reference id. After an unknown outcome, list the orders first. */
  createOrderReferenceForId(request: MwsRequests['CreateOrderReferenceForId']) {
    return this.#call('CreateOrderReferenceForId', request, results.orderResult);
  }

  // The service and the account

  getServiceStatus() {
    return this.#call('GetServiceStatus', {}, results.serviceStatusResult);
  }

  getMerchantAccountStatus() {
    return this.#call('GetMerchantAccountStatus', {}, results.accountStatusResult);
  }

  #call<A extends MwsAction, T>(
    action: A,
    request: MwsRequests[A],
    result: z.ZodType<T>,
  ): Promise<T> {
    const url = this.#options.endpoints.mws;
    const parameters = { ...flatten(action, request), Action: action, Version: '2013-01-01' };

    return send(
      {
        action,
        repeatable: action !== 'CreateOrderReferenceForId',
        sign: () => signCall(url, parameters, this.#options),
        read: (reply) => results.readResponse(action, result, reply),
      },
      this.#options,
    );
  }
}
