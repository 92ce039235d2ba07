import type { Order } from '@/db/orders';
import type { OrderStatus } from '@/db/schema/shapes/order';
import { isFinal, type Moves } from '@/lib/payments/states';

const moves: Moves<OrderStatus> = {
  pending: ['confirmed', 'canceled', 'abandoned'],
  confirmed: ['partly-shipped', 'shipped', 'canceled'],
  'partly-shipped': ['shipped', 'closed'],
  shipped: [],
  closed: [],
  canceled: [],
  abandoned: [],
};

export function move(order: Order, to: OrderStatus): void {
  if (order.status !== to && !moves[order.status].includes(to)) {
    throw new Error(`Order ${order.number} cannot go from ${order.status} to ${to}`);
  }
  order.status = to;
}

/** Whether goods can still leave under this order. */
export function isActive({ status }: Pick<Order, 'status'>): boolean {
  return !isFinal(moves, status);
}

export function isCalledOff({ status }: Pick<Order, 'status'>): boolean {
  return status === 'canceled' || status === 'abandoned';
}

/** The status in the one word that a list or a badge needs: a wait matters more than a stage. */
export type Standing = OrderStatus | 'awaiting-buyer' | 'declined' | 'past-due' | 'on-hold';

export function standingOf(order: Pick<Order, 'status' | 'waitingFor'>): Standing {
  const waits = {
    buyer: 'awaiting-buyer',
    card: 'declined',
    retry: 'past-due',
    merchant: 'on-hold',
  } as const;
  return order.waitingFor && isActive(order) ? waits[order.waitingFor] : order.status;
}
