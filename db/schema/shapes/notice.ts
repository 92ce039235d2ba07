import type { ChargeState, PermissionState, RefundState } from './payment';

/** What a notification says of one of a payment's objects. `heardAt` is in real time. */
export type Notice = { id: string; heardAt: number } & (
  | { kind: 'permission'; told?: Told<PermissionState> }
  | { kind: 'charge'; told?: Told<ChargeState> }
  | { kind: 'refund'; told?: Told<RefundState> }
);

/** The signed content, where the protocol has any. It spares a read, but never enters the ledger. */
interface Told<State> {
  state: State;
  reason: string | null;
  /** The captures or refunds that it lists. */
  ids?: string[];
}
