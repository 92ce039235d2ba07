import { z } from 'zod';
import { SECOND } from '../clock';
import type { Sandbox } from '../sandbox';
import { permissions, requirePermission } from './records';

/** How long anything stays Pending. */
export const PENDING_TIME = 30 * SECOND;

const minutes = z.int().min(1).max(240).optional();
const pending = z.boolean().optional();
const COMMON = ['Approved', 'AmazonRejected', 'ProcessingFailure'] as const;

const authorize = z.strictObject({
  outcome: z.enum([
    ...COMMON,
    'InvalidPaymentMethod',
    'SoftDeclined',
    'TransactionTimedOut',
    'AmazonClosed',
    'ExpiredUnused',
    'StopShipmentAtypicalAuth',
  ]),
  /** The outcome takes time, so a synchronous attempt times out. */
  pending,
  /** Until the buyer fixes an invalid card, or until the authorization expires unused. */
  minutes,
});
const capture = z.strictObject({
  outcome: z.enum([...COMMON, 'AmazonClosed', 'StopShipmentAtypicalAuth']),
  pending,
});
const refund = z.strictObject({ outcome: z.enum(COMMON) });
const validate = z.strictObject({
  outcome: z.enum(['Approved', 'InvalidPaymentMethod', 'ValidationTimedOut']),
  minutes,
});

export const queuedSimulationSchema = z.discriminatedUnion('operation', [
  authorize.extend({ operation: z.literal('Authorize') }),
  capture.extend({ operation: z.literal('Capture') }),
  refund.extend({ operation: z.literal('Refund') }),
  validate.extend({ operation: z.literal('Validate') }),
]);

export type AuthorizeSimulation = z.infer<typeof authorize>;
export type CaptureSimulation = z.infer<typeof capture>;
export type RefundSimulation = z.infer<typeof refund>;
export type ValidateSimulation = z.infer<typeof validate>;
export type QueuedSimulation = z.infer<typeof queuedSimulationSchema>;

type Operation = QueuedSimulation['operation'];
type QueuedFor<Name extends Operation> = Extract<QueuedSimulation, { operation: Name }>;

export const APPROVED = { outcome: 'Approved' } as const;

/** Decides how the next such operation on a permission ends. Several take their turns in order. */
export function queueSimulation(sandbox: Sandbox, id: string, simulation: QueuedSimulation) {
  const { simulations } = requirePermission(sandbox, id);
  return permissions.update(sandbox, id, { simulations: [...simulations, simulation] });
}

/** Takes the next simulation off the queue, unless `keep` says that it has more to do. */
export function takeSimulation<Name extends Operation>(
  sandbox: Sandbox,
  permissionId: string,
  operation: Name,
  keep?: (simulation: QueuedFor<Name>) => boolean,
): QueuedFor<Name> | undefined {
  const { simulations } = permissions.get(sandbox, permissionId);
  const next = simulations.find((each): each is QueuedFor<Name> => each.operation === operation);
  if (next && !keep?.(next)) {
    const rest = simulations.filter((each) => each !== next);
    permissions.update(sandbox, permissionId, { simulations: rest });
  }
  return next;
}
