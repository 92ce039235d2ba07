import type {
  ChargeEnd,
  ChargeState,
  DisputeState,
  PermissionState,
  RefundState,
} from '@/db/schema/shapes/payment';

// The moves that the ledger allows. A repeat is no move, and a late reply cannot undo a newer one.

export const permissionMoves: Moves<PermissionState> = {
  draft: ['open', 'suspended', 'closed', 'canceled', 'unknown'],
  open: ['suspended', 'closed', 'canceled', 'unknown'],
  suspended: ['open', 'closed', 'canceled', 'unknown'],
  unknown: ['open', 'suspended', 'closed', 'canceled'],
  closed: [],
  canceled: [],
};

const chargeEnds: ChargeEnd[] = ['captured', 'declined', 'released', 'revoked', 'expired'];

export const chargeMoves: Moves<ChargeState> = {
  pending: ['authorized', 'capturing', 'unknown', ...chargeEnds],
  authorized: ['capturing', 'unknown', ...chargeEnds],
  capturing: ['unknown', ...chargeEnds],
  unknown: ['authorized', 'capturing', ...chargeEnds],
  captured: [],
  declined: [],
  released: [],
  revoked: [],
  expired: [],
};

export const refundMoves: Moves<RefundState> = {
  pending: ['completed', 'declined', 'unknown'],
  unknown: ['completed', 'declined'],
  completed: [],
  declined: [],
};

export const disputeMoves: Moves<DisputeState> = { open: ['won', 'lost'], won: [], lost: [] };

export type Moves<State extends string> = Record<State, readonly State[]>;

export function isFinal<State extends string>(moves: Moves<State>, state: State): boolean {
  return moves[state].length === 0;
}
