import type { Confirmation } from '@/db/schema/shapes/payment';
import { isReachable } from '@/lib/amazon';
import { fromNow } from '@/lib/clock';
import { translator } from '@/lib/i18n';
import { CHECKOUT_TIME } from '@/lib/orders/setbacks';
import { Refusal } from '@/lib/payments/gateway';
import { gatewayOf } from '@/lib/payments/calls';
import { noteBillingAddress } from '@/lib/payments/v1/billing-address';
import { fail, type Failure, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { linkToSubscription } from '../access';
import { refuse, unavailable, whyNot } from '../actions';
import { advance, enter, syncPermission } from '../advance';
import { changeSubscription } from '../change';
import { pricePeriod } from '../plans';
import { billIfDue } from '../renewals';
import type { SubscriptionRecord } from '../subscription-record';
import { planWithAddress } from '../tax-address';

// Checkout v1: the buyer has picked another card or address in the widgets, and the agreement is
// confirmed again. That moves no money, so it needs no journal. Checkout v2 has Amazon's own page.

export function whyNoWidgets(record: SubscriptionRecord) {
  if (!isReachable(record.payment.permission)) return 'elsewhere';
  // They can be used for as long as the subscription can be cancelled.
  return record.payment.permission.protocol === 'v1' ? whyNot('cancel', record) : 'at-amazon';
}

/** `withChallenge` says that the browser has started Amazon's confirmation flow. */
export async function confirmNewChoices(
  record: SubscriptionRecord,
  withChallenge: boolean,
  accessToken?: string,
): Promise<Result> {
  const reason = whyNoWidgets(record);
  if (reason) return refuse(reason);
  const { subscription, payment } = record;
  if (accessToken && !subscription.plan.line.ships) await noteBillingAddress(payment, accessToken);
  if (!withChallenge) return confirmAndBill(record, { via: 'widgets', returnUrls: null });

  await setChallenge(record, fromNow(CHECKOUT_TIME));
  const url = `${settings().appUrl}/api${await linkToSubscription(record, '/payment')}`;
  const failure = await confirm(record, {
    via: 'widgets',
    returnUrls: { success: url, failure: url },
  });
  if (failure) await setChallenge(record, null);
  return failure ?? { ok: true };
}

/** The buyer is back from their bank. How that went is for a validation to say, not the address. */
export async function challengeEnded(record: SubscriptionRecord): Promise<Result> {
  if (!record.subscription.challengeUntil || whyNoWidgets(record)) return { ok: true };
  return confirmAndBill(record, { via: 'validation' });
}

async function confirmAndBill(record: SubscriptionRecord, how: Confirmation): Promise<Result> {
  const failure = await confirm(record, how);
  await setChallenge(record, null);
  if (failure) return failure;

  const billed = await advance(record.subscription.id, 'buyer', billIfDue);
  if (!billed.ok) return billed;
  const { subscription, payment } = billed.record;
  if (subscription.trouble?.problem === 'card') return declined();
  return pricePeriod(planWithAddress(billed.record), payment.permission.shippingAddress);
}

async function confirm(
  record: SubscriptionRecord,
  confirmation: Confirmation,
): Promise<Failure | void> {
  const { payment } = record;
  try {
    const call = { kind: 'confirm', confirmation } as const;
    const gateway = await gatewayOf(payment, 'buyer');
    const seen = await gateway.confirm(call, payment.id);
    await enter(payment, { ...seen, protocol: 'v1', seenAt: new Date() });
  } catch (error) {
    if (!(error instanceof Refusal)) return unavailable(error);
    await syncPermission(record, 'buyer');
    return error.setback === 'stale' ? refuse('over') : declined();
  }
}

async function setChallenge({ subscription: { id } }: SubscriptionRecord, until: Date | null) {
  await changeSubscription(id, ({ subscription }) => {
    subscription.challengeUntil = until;
  });
}

function declined(): Failure {
  const t = translator('paymentProblems');
  return fail('declined', 'payment-declined', `${t('cause.card')} ${t('pickAnotherCard')}`);
}
