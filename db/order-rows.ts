import type { orders } from './schema/orders';
import type { Stage, Wait } from './schema/shapes/order';

// An order's state is stored flat, so that lists can filter by it. The code gets it typed.

type Row = typeof orders.$inferSelect;
type StateColumns = ReturnType<typeof stateColumns>;

export interface OrderState {
  readonly stage: Stage;
  readonly wait: Wait | null;
}

export type Order = Omit<Row, keyof StateColumns> & OrderState;
export type NewOrder = Omit<typeof orders.$inferInsert, keyof StateColumns> & OrderState;

export function toOrder(row: Row): Order {
  const { status, secured, acceptedAt, confirmation, setbacks, ...unstaged } = row;
  const { waitingFor, problem, deadline, retryAt, ...order } = unstaged;
  return { ...order, stage: stageIn(row), wait: waitIn(row) };
}

/** For a query that gives an order beside something else. */
export function withOrder<Joined extends { order: Row }>(joined: Joined) {
  const { order, ...rest } = joined;
  return { ...rest, order: toOrder(order) };
}

export function toRow<Given extends OrderState>({ stage, wait, ...order }: Given) {
  return { ...order, ...stateColumns({ stage, wait }) };
}

function stateColumns({ stage, wait }: OrderState) {
  const cause = stage.name === 'ended' ? stage.cause : null;
  return {
    status: stage.status,
    secured: stage.name === 'shipping',
    acceptedAt: stage.acceptedAt,
    confirmation: 'confirmation' in stage ? stage.confirmation : null,
    setbacks: stage.setbacks,
    waitingFor: wait && wait.for !== 'pause' ? wait.for : null,
    problem: wait && 'problem' in wait ? wait.problem : cause,
    deadline: wait && 'deadline' in wait ? wait.deadline : null,
    retryAt: wait?.for === 'pause' ? wait.until : null,
  };
}

function stageIn({ status, secured, acceptedAt, confirmation, setbacks, problem }: Row): Stage {
  if (status !== 'pending' && status !== 'confirmed' && status !== 'partly-shipped') {
    return { name: 'ended', status, acceptedAt, cause: problem, setbacks };
  }
  if (!acceptedAt)
    return { name: 'checkout', status: 'pending', acceptedAt, confirmation, setbacks };
  return secured && status !== 'pending'
    ? { name: 'shipping', status, acceptedAt, setbacks }
    : { name: 'securing', status, acceptedAt, confirmation, setbacks };
}

function waitIn(row: Row): Wait | null {
  const problem = row.problem ?? 'refused';
  const deadline = row.deadline ?? row.placedAt;
  switch (row.waitingFor) {
    case null:
      return row.retryAt && { for: 'pause', until: row.retryAt };
    case 'buyer':
      return { for: 'buyer', deadline };
    case 'card':
      return { for: 'card', problem, deadline };
    default:
      return { for: row.waitingFor, problem };
  }
}
