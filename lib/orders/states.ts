import type { OrderState } from '@/db/order-rows';
import type { EndStatus, OrderStatus, Problem, Stage, Wait } from '@/db/schema/shapes/order';
import type { Confirmation } from '@/db/schema/shapes/payment';
import { now } from '@/lib/clock';

// Every move of an order's stage and wait. Nothing else can set either.

const endings: Record<OrderStatus, EndStatus[]> = {
  pending: ['canceled', 'abandoned'],
  confirmed: ['shipped', 'canceled'],
  'partly-shipped': ['shipped', 'closed'],
  shipped: [],
  closed: [],
  canceled: [],
  abandoned: [],
};

export function atCheckout(confirmation: Confirmation | null): Stage {
  return { name: 'checkout', status: 'pending', acceptedAt: null, confirmation, setbacks: 0 };
}

/** The buyer is told that the order stands. A renewal begins here. */
export function accepted({ confirmation, setbacks }: Pick<Securing, 'confirmation' | 'setbacks'>) {
  const stage = { name: 'securing', status: 'pending', acceptedAt: now() } as const;
  return { ...stage, confirmation, setbacks } satisfies Stage;
}

export function markAccepted(order: OrderState): void {
  set(order, { stage: accepted(stageOf(order, 'checkout')) });
}

/** Names the confirming call that is to be made next, or that none is. */
export function setConfirmation(order: OrderState, confirmation: Confirmation | null): void {
  const { stage } = order;
  if ('confirmation' in stage) set(order, { stage: { ...stage, confirmation } });
}

export function markSecured(order: OrderState): void {
  const { status: was, acceptedAt } = stageOf(order, 'securing');
  const status = was === 'pending' ? 'confirmed' : was;
  set(order, { stage: { name: 'shipping', status, acceptedAt, setbacks: 0 } });
}

/** The card or the authorization is gone, so the payment must be secured again. */
export function markUnsecured(order: OrderState): void {
  const { stage } = order;
  if (stage.name !== 'shipping') return;
  set(order, { stage: { ...stage, name: 'securing', confirmation: null } });
}

export function markPartlyShipped(order: OrderState): void {
  set(order, { stage: { ...stageOf(order, 'shipping'), status: 'partly-shipped', setbacks: 0 } });
}

/** The one move back, for an order that is about to be cancelled with its downloads unfetched. */
export function markUnshipped(order: OrderState): void {
  const acceptedAt = order.stage.acceptedAt ?? now();
  set(order, { stage: { name: 'shipping', status: 'confirmed', acceptedAt, setbacks: 0 } });
}

export function markEnded(order: OrderState, status: EndStatus, cause: Problem | null = null) {
  const { status: from, acceptedAt } = order.stage;
  if (!endings[from].includes(status)) throw new Error(`A ${from} order cannot be ${status}`);
  set(order, { stage: { name: 'ended', status, acceptedAt, cause, setbacks: 0 }, wait: null });
}

export function countSetback(order: OrderState): void {
  set(order, { stage: { ...order.stage, setbacks: order.stage.setbacks + 1 } });
}

export function startWaiting(order: OrderState, wait: Wait): void {
  // A pause is the least of the waits, and gives way to any other.
  if (wait.for !== 'pause' || !isWaitingOnSomebody(order)) set(order, { wait });
}

export function stopWaiting(order: OrderState): void {
  set(order, { wait: null });
}

/** Goes on as if nothing had gone wrong yet. */
export function startAfresh(order: OrderState): void {
  set(order, { stage: { ...order.stage, setbacks: 0 }, wait: null });
}

type Securing = Extract<Stage, { name: 'securing' }>;

function stageOf<Name extends Stage['name']>({ stage }: OrderState, name: Name) {
  if (stage.name !== name) throw new Error(`The order is at ${stage.name}, and not at ${name}`);
  // TypeScript does not narrow a union by a generic name.
  return stage as Extract<Stage, { name: Name }>;
}

function set(order: OrderState, state: Partial<OrderState>): void {
  Object.assign(order, state);
}

/** Whether goods can still leave under this order. */
export function isActive({ stage }: OrderState): boolean {
  return stage.name !== 'ended';
}

export function isCalledOff({ stage: { status } }: OrderState): boolean {
  return status === 'canceled' || status === 'abandoned';
}

export function isWaitingOnSomebody({ wait }: OrderState): boolean {
  return wait !== null && wait.for !== 'pause';
}

export function confirmationOf({ stage }: OrderState): Confirmation | null {
  return 'confirmation' in stage ? stage.confirmation : null;
}

/** Why the order waits, or why it ended. */
export function problemOf({ stage, wait }: OrderState): Problem | null {
  if (wait && 'problem' in wait) return wait.problem;
  return stage.name === 'ended' ? stage.cause : null;
}

/** The status in the one word that a list or a badge needs: a wait matters more than a stage. */
export type Standing = OrderStatus | 'awaiting-buyer' | 'declined' | 'past-due' | 'on-hold';

const waitWords = {
  buyer: 'awaiting-buyer',
  card: 'declined',
  retry: 'past-due',
  merchant: 'on-hold',
  pause: null,
} as const;

export function standingOf({ stage, wait }: OrderState): Standing {
  return (stage.name !== 'ended' && wait && waitWords[wait.for]) || stage.status;
}
