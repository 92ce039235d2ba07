'use server';

import { randomBytes } from 'node:crypto';
import { refresh } from 'next/cache';
import { notFound, redirect } from 'next/navigation';
import { signButtonPayload } from 'unofficial-amazon-pay/server';
import { amazon, setting, signingKey } from '@/lib/amazon';
import { orders, PRICE, readState } from '@/lib/orders';

/** 1. The button is clicked. This says where the buyer returns to, with address and card chosen. */
export async function signButton() {
  const webCheckoutDetails = { checkoutReviewReturnUrl: `${setting('APP_URL')}/review` };
  return signButtonPayload(
    { storeId: setting('AMAZON_PAY_STORE_ID'), webCheckoutDetails },
    signingKey(),
  );
}

/** 2. The buyer agrees. The order is saved before any money moves, and the bank is asked. */
export async function placeOrder(sessionId: string) {
  const number = randomBytes(5).toString('hex');
  const order = orders.get(sessionId) ?? {
    number,
    state: 'Pending',
    chargeId: null,
    notifications: [],
  };
  if (order.chargeId) redirect(`/orders/${sessionId}`);
  orders.set(sessionId, order);

  const session = await amazon().updateCheckoutSession(sessionId, {
    webCheckoutDetails: { checkoutResultReturnUrl: `${setting('APP_URL')}/result` },
    paymentDetails: { paymentIntent: 'Authorize', chargeAmount: PRICE },
    merchantMetadata: { merchantReferenceId: order.number },
  });
  const next = session.webCheckoutDetails?.amazonPayRedirectUrl;
  if (!next) throw new Error(`Amazon lacks something: ${JSON.stringify(session.constraints)}`);
  redirect(next);
}

/** 4. The mug ships. With the same key, a second click captures nothing more. */
export async function capture(sessionId: string) {
  const order = orders.get(sessionId);
  if (!order?.chargeId) notFound();
  await amazon().captureCharge(order.chargeId, { captureAmount: PRICE }, `${order.number}-capture`);
  await readState(order);
  refresh();
}
