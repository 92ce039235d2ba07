import type { Plan } from '@/db/schema/shapes/bill';
import type { Confirmation, Intent, Label } from '@/db/schema/shapes/payment';
import { type ClientOptions } from '@/lib/amazon';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import { carrierCode } from '@/lib/amazon-pay/v2/carriers';
import type { PaymentIntent } from '@/lib/amazon-pay/v2/requests';
import { log } from '@/lib/log';
import { toPrice } from '@/lib/money';
import { isSameDestination } from '@/lib/pricing/destination';
import { isTaxedAlike } from '@/lib/pricing/tax-region';
import type { Currency } from '@/lib/regions';
import { refusable, Refusal, type Gateway } from '../gateway';
import { amazonIdOf, totalsOf, type Payment } from '../payment';
import { chargeFacts, disputeFacts, permissionFacts, refundFacts, setbacks } from './facts';
import { findSession, followSession, readObjects, sessionIdOf } from './read';

export const paymentIntents: Record<Intent, PaymentIntent> = {
  confirm: 'Confirm',
  authorize: 'Authorize',
  capture: 'AuthorizeWithCapture',
};

const ACCEPTED = {
  state: 'Resolved',
  resolution: 'BuyerWon',
  reasonCode: 'MerchantAcceptedDispute',
} as const;

export function merchantMetadata({ storeName, orderNumber, note }: Label) {
  return { merchantStoreName: storeName, merchantReferenceId: orderNumber, noteToBuyer: note };
}

/** Amazon shows this to the buyer. It never charges by it. */
export function recurringMetadata(
  { interval, total }: Pick<Plan, 'interval'> & Partial<Plan>,
  currency: Currency,
) {
  const unit = ({ week: 'Week', month: 'Month', year: 'Year' } as const)[interval.unit];
  return {
    frequency: { unit, value: String(interval.count) },
    amount: total ? toPrice(total, currency) : undefined,
  };
}

/** Checkout v2. The journal's reference id is each call's idempotency key. */
export function v2Gateway(payment: Payment, options: ClientOptions): Gateway {
  const api = checkoutApi(options);
  const { kind, currency, region, amountLimit } = payment.permission;

  const price = (amount: number) => toPrice(amount, currency);
  const ask = <T>(request: Promise<T>) => refusable(request, setbacks);

  async function complete(agreed: ConfirmationVia<'redirect'>, key: string) {
    const { amount, address, billingAddress } = agreed;
    const id = sessionIdOf(payment);
    // The buyer can change address at Amazon until the last moment, and Complete does not check.
    // A session that is gone cannot be completed anew, but a replay tells whether it once was.
    const session = await findSession(api, payment);
    if (session && session.statusDetails.state !== 'Open') return session;
    const isAsAgreed =
      !session ||
      (isSameDestination(address, session.shippingAddress) &&
        isTaxedAlike(billingAddress, session.billingAddress));
    if (!isAsAgreed) throw new Refusal('changed', 'AddressChanged');
    return (await ask(api.completeCheckoutSession(id, { chargeAmount: price(amount) }, key)))
      .session;
  }

  // Buy Now's totals passed through the browser. Amazon refuses them unless they equal ours.
  async function finalize(agreed: ConfirmationVia<'buy-now'>, key: string) {
    const body = {
      chargeAmount: price(agreed.amount),
      paymentIntent: paymentIntents[agreed.intent],
      canHandlePendingAuthorization: agreed.asynchronous,
      shippingAddress: agreed.address ?? undefined,
      billingAddress: agreed.billingAddress ?? undefined,
    };
    const { session } = await ask(api.finalizeCheckoutSession(sessionIdOf(payment), body, key));
    if (session.chargePermissionId) await name(session.chargePermissionId, agreed.label);
    return session;
  }

  // Finalize takes no store name or order number. Until they are set, the journal's call stays
  // unresolved, so a crash in between repeats both.
  async function name(permissionId: string, label: Label) {
    const body = { merchantMetadata: merchantMetadata(label) };
    await ask(api.updateChargePermission(permissionId, body)).catch((error: unknown) => {
      // The payment stands all the same, so this "no" must not pass for the call's answer.
      if (!(error instanceof Refusal)) throw error;
      log.warn({ orderNumber: label.orderNumber, code: error.code }, 'Amazon took no order number');
    });
  }

  async function close(closureReason: string, cancelPendingCharges: boolean) {
    const body = { closureReason, cancelPendingCharges };
    return ask(api.closeChargePermission(amazonIdOf(payment), body));
  }

  return {
    read: (hint) => readObjects(api, payment, hint),

    async confirm({ confirmation }, key) {
      if (!('amount' in confirmation)) throw new Error('The widgets confirm in Checkout v1');
      const session = await (confirmation.via === 'redirect'
        ? complete(confirmation, key)
        : finalize(confirmation, key));
      return followSession(api, payment, session);
    },

    async charge({ amount, captureNow, asynchronous, label }, key) {
      const body = {
        chargePermissionId: amazonIdOf(payment),
        chargeAmount: price(amount),
        captureNow,
        canHandlePendingAuthorization: asynchronous,
        merchantMetadata: kind === 'recurring' ? merchantMetadata(label) : undefined,
      };
      return { charges: [chargeFacts(await ask(api.createCharge(body, key)), currency)] };
    },

    async capture({ chargeId, amount }, key) {
      const charge = await ask(api.captureCharge(chargeId, { captureAmount: price(amount) }, key));
      return { charges: [chargeFacts(charge, currency)] };
    },

    async release({ chargeId, reason }) {
      const charge = await ask(api.cancelCharge(chargeId, { cancellationReason: reason }));
      return { charges: [chargeFacts(charge, currency)] };
    },

    async refund({ captureId, amount }, key) {
      const body = { chargeId: captureId, refundAmount: price(amount) };
      return { refunds: [refundFacts(await ask(api.createRefund(body, key)), currency)] };
    },

    async close({ reason }) {
      // One that is used up closes by itself, and Amazon would refuse the call.
      if (kind === 'one-time' && totalsOf(payment).captured === amountLimit) {
        const permission = permissionFacts(
          await api.getChargePermission(amazonIdOf(payment)),
          currency,
        );
        if (permission.state === 'closed') return { permission };
      }
      return { permission: permissionFacts(await close(reason, false), currency) };
    },

    async cancel({ reason }) {
      await close(reason, true);
      return readObjects(api, payment);
    },

    async respond({ response }, key) {
      const { disputeId } = response;
      await ask(
        response.kind === 'contest'
          ? api.contestDispute(disputeId, { merchantEvidences: response.evidence }, key)
          : api.updateDispute(disputeId, { statusDetails: ACCEPTED }, key),
      );
      // Amazon documents little of these two calls, so their replies are not taken at their word.
      return { disputes: [disputeFacts(await api.getDispute(disputeId), currency)] };
    },

    async track({ carrier, trackingNumber }, key) {
      const code = carrierCode(carrier, region);
      if (!code) return;
      const deliveryDetails = [{ carrierCode: code, trackingNumber }];
      const body = { chargePermissionId: amazonIdOf(payment), deliveryDetails };
      await ask(api.createDeliveryTracker(body, key));
    },

    async announce(plan) {
      const body = { recurringMetadata: recurringMetadata(plan, currency) };
      await ask(api.updateChargePermission(amazonIdOf(payment), body));
    },
  };
}

type ConfirmationVia<Via> = Extract<Confirmation, { via: Via }>;
