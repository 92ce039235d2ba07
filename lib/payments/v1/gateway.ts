import { only } from '@/db/rows';
import { type ClientOptions } from '@/lib/amazon';
import { mws } from '@/lib/amazon/v1/clients';
import { fromNow, MINUTE } from '@/lib/clock';
import { refusable, Refusal, type Gateway } from '../gateway';
import { amazonIdOf, chargesIn, type Payment } from '../payment';
import { captureFacts, refundFacts, setbacks } from './facts';
import { followAuthorization, readAll, readCharges, readOne } from './read';
import {
  agreementAuthorizeRequest,
  authorizeRequest,
  cancelRequest,
  captureRequest,
  closeRequest,
  refundRequest,
  releaseRequest,
} from './requests';

/** Checkout v1, on an order reference or a billing agreement. */
export function v1Gateway(payment: Payment, options: ClientOptions): Gateway {
  const api = mws(options);
  const { kind, currency } = payment.permission;
  const order = { AmazonOrderReferenceId: amazonIdOf(payment) };
  const agreement = { AmazonBillingAgreementId: amazonIdOf(payment) };

  const read = () => readAll(api, payment);
  const ask = <T>(request: Promise<T>) => refusable(request, setbacks);

  async function validateAgreement() {
    const { FailureReasonCode: code } = await ask(api.validateBillingAgreement(agreement));
    if (code) throw new Refusal(setbacks[code] ?? 'rejected', code);
  }

  const gateway: Gateway = {
    read: (hint) => (hint?.only ? readOne(api, payment, hint.only, hint) : read()),

    async confirm({ confirmation }) {
      const urls = confirmation.via === 'widgets' ? confirmation.returnUrls : null;
      const returnTo = { SuccessUrl: urls?.success, FailureUrl: urls?.failure };
      if (kind === 'one-time') {
        await ask(api.confirmOrderReference({ ...order, ...returnTo }));
      } else {
        if (confirmation.via === 'widgets') {
          await ask(api.confirmBillingAgreement({ ...agreement, ...returnTo }));
        }
        // Until the bank's challenge is passed, every card fails validation.
        if (!urls) await validateAgreement();
      }
      return { ...(await read()), challenge: urls !== null };
    },

    async charge(call, referenceId) {
      if (kind === 'one-time') {
        const request = authorizeRequest(call, referenceId, currency);
        const authorization = await ask(api.authorize({ ...order, ...request }));
        return followAuthorization(api, payment, authorization);
      }
      const { AuthorizationDetails } = await ask(
        api.authorizeOnBillingAgreement({
          ...agreement,
          ...agreementAuthorizeRequest(call, referenceId, currency),
        }),
      );
      return followAuthorization(api, payment, AuthorizationDetails);
    },

    async capture(call, referenceId) {
      const charge = only(payment.charges.filter(({ amazonId }) => amazonId === call.chargeId));
      const capture = await ask(api.capture(captureRequest(call, referenceId, currency)));
      return { charges: [captureFacts(charge, capture, currency)] };
    },

    async release(call) {
      await ask(api.closeAuthorization(releaseRequest(call)));
      return read();
    },

    async refund(call, referenceId) {
      const refund = await ask(api.refund(refundRequest(call, referenceId, currency)));
      return { refunds: [refundFacts(call.captureId, refund, currency)] };
    },

    async close(call) {
      await ask(
        kind === 'one-time'
          ? api.closeOrderReference(closeRequest(call, amazonIdOf(payment)))
          : api.closeBillingAgreement({ ...agreement, ClosureReason: call.reason }),
      );
      // The last look at this payment, so it finds a refund whose notification was lost.
      const found = await readCharges(api, payment, capturedEarlier(payment));
      return { ...found, permission: { state: 'closed', reason: 'SellerClosed' } };
    },

    async cancel(call, referenceId) {
      if (kind === 'recurring') return gateway.close({ ...call, kind: 'close' }, referenceId);
      await ask(api.cancelOrderReference(cancelRequest(call, amazonIdOf(payment))));
      return read();
    },
  };
  return gateway;
}

/** Without a capture of the last minute, whose reply has told all. */
function capturedEarlier(payment: Payment): string[] {
  const justNow = payment.operations.flatMap(({ call, createdAt }) =>
    call.kind === 'capture' && createdAt > fromNow(-MINUTE) ? call.chargeId : [],
  );
  return chargesIn(payment, 'captured').flatMap(({ amazonId }) =>
    justNow.includes(amazonId) ? [] : amazonId,
  );
}
