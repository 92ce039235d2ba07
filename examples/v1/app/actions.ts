'use server';

import { randomBytes } from 'node:crypto';
import { refresh } from 'next/cache';
import { notFound, redirect } from 'next/navigation';
import { amazon } from '@/lib/amazon';
import { orders, PRICE, readState, type Order } from '@/lib/orders';

/** 2. The buyer agrees. The order is saved before any money moves, and the bank is asked. */
export async function placeOrder(AmazonOrderReferenceId: string) {
  const page = `/orders/${AmazonOrderReferenceId}`;
  if (orders.has(AmazonOrderReferenceId)) redirect(page);
  const order: Order = {
    number: randomBytes(5).toString('hex'),
    state: 'Pending',
    notifications: [],
  };
  orders.set(AmazonOrderReferenceId, order);

  await amazon().setOrderReferenceDetails({
    AmazonOrderReferenceId,
    OrderReferenceAttributes: {
      OrderTotal: PRICE,
      SellerOrderAttributes: { SellerOrderId: order.number },
    },
  });
  await amazon().confirmOrderReference({ AmazonOrderReferenceId });
  const authorization = await amazon().authorize({
    AmazonOrderReferenceId,
    AuthorizationReferenceId: `${order.number}-authorize`,
    AuthorizationAmount: PRICE,
    // Asks for an answer at once. A decline is a state, and not an error.
    TransactionTimeout: 0,
  });
  order.authorizationId = authorization.AmazonAuthorizationId;
  await readState(order);
  redirect(page);
}

/** 3. The mug ships. With the same reference id, a second click captures nothing more. */
export async function capture(AmazonOrderReferenceId: string) {
  const order = orders.get(AmazonOrderReferenceId);
  if (!order?.authorizationId) notFound();
  await amazon().capture({
    AmazonAuthorizationId: order.authorizationId,
    CaptureReferenceId: `${order.number}-capture`,
    CaptureAmount: PRICE,
  });
  await amazon().closeOrderReference({ AmazonOrderReferenceId });
  await readState(order);
  refresh();
}
