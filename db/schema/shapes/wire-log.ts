/** What set the shop to work: one request, one job, or one check of the worker's. */
export interface Cause {
  id: string;
  name: CauseName;
  /** When it began, in milliseconds. */
  at: number;
  /** The method and the route, with no id and no query. */
  request?: string;
  /** What passed between the page and Amazon's script before the request, as the browser tells it. */
  events?: BrowserEvent[];
}

export type CauseName =
  | 'signed-in'
  | 'priced'
  | 'placed'
  | 'returned'
  | 'left'
  | 'new-card'
  | 'canceled'
  | 'closed'
  | 'merchant'
  | 'request'
  | 'notification'
  | 'reconciler'
  | 'renewal'
  | 'bulk'
  | 'job';

export interface BrowserEvent {
  /** By the browser's clock, so good only for order and for telling a repeat. */
  id: number;
  name: string;
}

/** Where an entry belongs. Calls are written in the background, so ids do not give their order. */
export interface Mark {
  cause: Cause;
  step: number;
}

/** Why a call was made this time. The words for each are in messages/, under `hood.why`. */
export type Why =
  | 'choices'
  | 'total'
  | 'describe'
  | 'one-time'
  | 'billing-address'
  | 'read'
  | 'before'
  | 'in-doubt'
  | 'after'
  | 'after-confirm'
  | 'after-refusal'
  | 'confirm'
  | 'confirm-again'
  | 'charge'
  | 'charge-again'
  | 'charge-and-capture'
  | 'capture'
  | 'release'
  | 'refund'
  | 'respond'
  | 'close'
  | 'cancel';

export interface CallContext extends Partial<Mark> {
  why?: Why;
  /** That of the journal's row, on the call that carries the row out. */
  referenceId?: string;
  /** What that row is to move. */
  amount?: number;
  /** The client sent it again by itself. The reconciler's retries show in `referenceId`. */
  isRetry?: boolean;
  /** It failed in a way that leaves open whether Amazon carried it out. */
  isUnknown?: boolean;
}

export interface StateChange {
  of: 'order' | 'permission' | 'charge' | 'refund' | 'dispute';
  /** Amazon's ids for the object. */
  ids: string[];
  from: string | null;
  to: string;
  reason?: string;
}

/** A call of a login's, which is made before there is a payment to log it under. */
export interface LoginCall {
  action: string;
  request: string;
  response: string | null;
  status: number | null;
  error: string | null;
  durationMs: number;
}

export type WireNote =
  | { kind: 'call'; call: LoginCall }
  | { kind: 'price'; total: number; address?: string; delivery?: string }
  | { kind: 'states'; changes: StateChange[]; instruction?: 'shipment' | 'refund' | 'response' };
