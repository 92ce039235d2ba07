import { callApi, type ApiCall, type CheckoutOptions } from './call';
import * as replies from './replies';
import type * as requests from './requests';

export interface Completion {
  session: replies.CheckoutSession;
  /** True for HTTP 202: the order is agreed, but its authorization is still to be decided. */
  pending: boolean;
}

/**
 * The Checkout v2 API. A failed call throws `AmazonPayError`. Amazon keeps an idempotency key for
 * good: send the same one after an unknown outcome, and a new one after a decline.
 */
export class CheckoutClient {
  readonly #options: CheckoutOptions;

  constructor(options: CheckoutOptions) {
    this.#options = options;
  }

  // Checkout sessions

  /** Seldom needed: a button creates its session from the signed payload. */
  createCheckoutSession(body: requests.CheckoutSessionRequest, idempotencyKey: string) {
    return this.#call({
      action: 'CreateCheckoutSession',
      method: 'POST',
      path: ['checkoutSessions'],
      body,
      idempotencyKey,
      reply: replies.checkoutSession,
    });
  }

  getCheckoutSession(id: string) {
    return this.#call({
      action: 'GetCheckoutSession',
      method: 'GET',
      path: ['checkoutSessions', id],
      reply: replies.checkoutSession,
    });
  }

  updateCheckoutSession(id: string, body: requests.CheckoutSessionUpdate) {
    return this.#call({
      action: 'UpdateCheckoutSession',
      method: 'PATCH',
      path: ['checkoutSessions', id],
      body,
      reply: replies.checkoutSession,
    });
  }

  /** Makes a redirect checkout's payment real. The buyer's return alone proves nothing. */
  completeCheckoutSession(id: string, body: requests.CompleteRequest, idempotencyKey: string) {
    return this.#complete({
      action: 'CompleteCheckoutSession',
      method: 'POST',
      path: ['checkoutSessions', id, 'complete'],
      body,
      idempotencyKey,
      reply: replies.checkoutSession,
    });
  }

  /** Makes a Buy Now payment real, in place of Update, the redirect and Complete. */
  finalizeCheckoutSession(id: string, body: requests.FinalizeRequest, idempotencyKey: string) {
    return this.#complete({
      action: 'FinalizeCheckoutSession',
      method: 'POST',
      path: ['checkoutSessions', id, 'finalize'],
      body,
      idempotencyKey,
      reply: replies.checkoutSession,
    });
  }

  // Charge permissions

  getChargePermission(id: string) {
    return this.#call({
      action: 'GetChargePermission',
      method: 'GET',
      path: ['chargePermissions', id],
      reply: replies.chargePermission,
    });
  }

  updateChargePermission(id: string, body: requests.ChargePermissionUpdate) {
    return this.#call({
      action: 'UpdateChargePermission',
      method: 'PATCH',
      path: ['chargePermissions', id],
      body,
      reply: replies.chargePermission,
    });
  }

  closeChargePermission(id: string, body: requests.CloseRequest) {
    return this.#call({
      action: 'CloseChargePermission',
      method: 'DELETE',
      path: ['chargePermissions', id, 'close'],
      body,
      reply: replies.chargePermission,
    });
  }

  // Charges and refunds

  /** A decline made at once is an error. One made later shows as the state `Declined`. */
  createCharge(body: requests.ChargeRequest, idempotencyKey: string) {
    return this.#call({
      action: 'CreateCharge',
      method: 'POST',
      path: ['charges'],
      body,
      idempotencyKey,
      reply: replies.charge,
    });
  }

  getCharge(id: string) {
    return this.#call({
      action: 'GetCharge',
      method: 'GET',
      path: ['charges', id],
      reply: replies.charge,
    });
  }

  captureCharge(id: string, body: requests.CaptureRequest, idempotencyKey: string) {
    return this.#call({
      action: 'CaptureCharge',
      method: 'POST',
      path: ['charges', id, 'capture'],
      body,
      idempotencyKey,
      reply: replies.charge,
    });
  }

  cancelCharge(id: string, body: requests.CancelRequest) {
    return this.#call({
      action: 'CancelCharge',
      method: 'DELETE',
      path: ['charges', id, 'cancel'],
      body,
      reply: replies.charge,
    });
  }

  /** A refund always starts as `RefundInitiated`. */
  createRefund(body: requests.RefundRequest, idempotencyKey: string) {
    return this.#call({
      action: 'CreateRefund',
      method: 'POST',
      path: ['refunds'],
      body,
      idempotencyKey,
      reply: replies.refund,
    });
  }

  getRefund(id: string) {
    return this.#call({
      action: 'GetRefund',
      method: 'GET',
      path: ['refunds', id],
      reply: replies.refund,
    });
  }

  /** A `CHARGEBACK` notification gives the id. No call lists disputes. */
  getDispute(id: string) {
    return this.#call({
      action: 'GetDispute',
      method: 'GET',
      path: ['disputes', id],
      reply: replies.dispute,
    });
  }

  contestDispute(id: string, body: requests.ContestRequest, idempotencyKey?: string) {
    return this.#call({
      action: 'ContestDispute',
      method: 'POST',
      path: ['disputes', id, 'contest'],
      body,
      idempotencyKey,
      reply: replies.dispute,
    });
  }

  updateDispute(id: string, body: requests.DisputeUpdate, idempotencyKey?: string) {
    return this.#call({
      action: 'UpdateDispute',
      method: 'PATCH',
      path: ['disputes', id],
      body,
      idempotencyKey,
      reply: replies.dispute,
    });
  }

  // Buyers and deliveries

  /** Reads the buyer who came back from Amazon Sign-in. */
  getBuyer(buyerToken: string) {
    return this.#call({
      action: 'GetBuyer',
      method: 'GET',
      path: ['buyers', buyerToken],
      secret: buyerToken,
      reply: replies.buyer,
    });
  }

  createDeliveryTracker(body: requests.DeliveryTrackerRequest, idempotencyKey: string) {
    return this.#call({
      action: 'CreateDeliveryTracker',
      method: 'POST',
      path: ['deliveryTrackers'],
      body,
      idempotencyKey,
      reply: replies.deliveryTracker,
    });
  }

  async #call<T>(call: ApiCall<T>): Promise<T> {
    const { object } = await callApi(call, this.#options);
    return object;
  }

  async #complete(call: ApiCall<replies.CheckoutSession>): Promise<Completion> {
    const { status, object } = await callApi(call, this.#options);
    return { session: object, pending: status === 202 };
  }
}
