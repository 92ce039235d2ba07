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
import type { SubscriptionFile } from '../subscription-file';
import { planWithAddress } from '../tax-address';

// Checkout v1: the buyer has picked another card or address in the widgets, and the agreement is
// confirmed again. That moves no money, so it needs no journal. Checkout v2 has Amazon's own page.

export function whyNoWidgets(file: SubscriptionFile) {
  if (!isReachable(file.payment.permission)) return 'elsewhere';
  // They can be used for as long as the subscription can be cancelled.
  return file.payment.permission.protocol === 'v1' ? whyNot('cancel', file) : 'at-amazon';
}

/** `withChallenge` says that the browser has started Amazon's confirmation flow. */
export async function confirmNewChoices(
  file: SubscriptionFile,
  withChallenge: boolean,
  accessToken?: string,
): Promise<Result> {
  const reason = whyNoWidgets(file);
  if (reason) return refuse(reason);
  const { subscription, payment } = file;
  if (accessToken && !subscription.plan.line.ships) await noteBillingAddress(payment, accessToken);
  if (!withChallenge) return confirmAndBill(file, { via: 'widgets', returnUrls: null });

  await setChallenge(file, fromNow(CHECKOUT_TIME));
  const url = `${settings().appUrl}/api${await linkToSubscription(file, '/payment')}`;
  const failure = await confirm(file, {
    via: 'widgets',
    returnUrls: { success: url, failure: url },
  });
  if (failure) await setChallenge(file, null);
  return failure ?? { ok: true };
}

/** The buyer is back from their bank. How that went is for a validation to say, not the address. */
export async function challengeEnded(file: SubscriptionFile): Promise<Result> {
  if (!file.subscription.challengeUntil || whyNoWidgets(file)) return { ok: true };
  return confirmAndBill(file, { via: 'validation' });
}

async function confirmAndBill(file: SubscriptionFile, how: Confirmation): Promise<Result> {
  const failure = await confirm(file, how);
  await setChallenge(file, null);
  if (failure) return failure;

  const billed = await advance(file.subscription.id, 'buyer', billIfDue);
  if (!billed.ok) return billed;
  const { subscription, payment } = billed.file;
  if (subscription.trouble?.problem === 'card') return declined();
  return pricePeriod(planWithAddress(billed.file), payment.permission.shippingAddress);
}

async function confirm(
  file: SubscriptionFile,
  confirmation: Confirmation,
): Promise<Failure | void> {
  const { payment } = file;
  try {
    const call = { kind: 'confirm', confirmation } as const;
    const gateway = await gatewayOf(payment, 'buyer');
    const seen = await gateway.confirm(call, payment.id);
    await enter(payment, { ...seen, protocol: 'v1', seenAt: new Date() });
  } catch (error) {
    if (!(error instanceof Refusal)) return unavailable(error);
    await syncPermission(file, 'buyer');
    return error.setback === 'stale' ? refuse('over') : declined();
  }
}

async function setChallenge({ subscription: { id } }: SubscriptionFile, until: Date | null) {
  await changeSubscription(id, ({ subscription }) => {
    subscription.challengeUntil = until;
  });
}

function declined(): Failure {
  const t = translator('paymentProblems');
  return fail('declined', 'payment-declined', `${t('cause.card')} ${t('pickAnotherCard')}`);
}
