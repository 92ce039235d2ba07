import { z } from 'zod';
import { DAY, HOUR, MINUTE, SECOND } from '../clock';
import { parseInput } from '../control/requests';
import { resendDelivery } from '../ipn/deliveries';
import { accountSchema } from '../pay-jet/account';
import { processBatch } from '../pay-jet/batches';
import { closeCharge } from '../payments/authorizations';
import { fixCard } from '../payments/buyer-choices';
import {
  CHARGEBACK_MOVES,
  CHARGEBACK_OUTCOMES,
  CHARGEBACK_REASONS,
  moveChargeback,
  raiseChargeback,
  resolveChargeback,
} from '../payments/chargebacks';
import { refundInSellerCentral, stopShipment } from '../payments/interventions';
import { closePermission } from '../payments/permissions';
import { queuedSimulationSchema, queueSimulation } from '../payments/simulations';
import type { Sandbox } from '../sandbox';
import { faultsSchema } from '../traffic/faults';
import { QUOTA_MODES } from '../traffic/quotas';
import { plannedErrorSchema, planWidgetError } from '../widgets/planned-error';

export const TIME_UNITS = { seconds: SECOND, minutes: MINUTE, hours: HOUR, days: DAY };

const subject = z.object({ id: z.string() });
const money = subject.extend({ amount: z.string().trim().optional() });

/** A form's fields, what to do with them, and what to say afterwards. */
function action<Form>(
  done: string,
  schema: z.ZodType<Form>,
  act: (sandbox: Sandbox, form: Form) => unknown,
) {
  return { done, run: (sandbox: Sandbox, form: object) => act(sandbox, parseInput(schema, form)) };
}

export const ACTIONS = {
  'advance-clock': action(
    'The clock has moved on.',
    z.object({
      count: z.coerce.number().positive().max(3650),
      unit: z.enum(['seconds', 'minutes', 'hours', 'days']),
    }),
    ({ clock }, { count, unit }) => clock.advance(Math.round(count * TIME_UNITS[unit])),
  ),
  'add-fault': action(
    'The fault is in force.',
    z.object({ call: z.string().trim(), mode: z.string(), times: z.coerce.number().optional() }),
    ({ faults }, { call, mode, times }) => {
      const calls = [...faults.inForce.calls, { action: call, mode, times }];
      faults.inForce = parseInput(faultsSchema, { ...faults.inForce, calls });
    },
  ),
  'clear-faults': action('Calls have no faults now.', z.object({}), ({ faults }) => {
    faults.inForce.calls = [];
  }),
  'set-delivery': action(
    'Notifications will be delivered that way.',
    z.object({ ipn: faultsSchema.shape.ipn }),
    ({ faults }, { ipn }) => (faults.inForce.ipn = ipn),
  ),
  'set-quotas': action(
    'The quotas are switched.',
    z.object({ mode: z.enum(QUOTA_MODES) }),
    ({ quotas }, { mode }) => quotas.switchTo(mode),
  ),
  'set-pay-jet-account': action('The account is set.', accountSchema.strip(), ({ payJet }, form) =>
    Object.assign(payJet, form),
  ),
  'process-pay-jet-batch': action('The file is processed.', subject, (sandbox, { id }) =>
    processBatch(sandbox, id),
  ),
  'fail-widget': action('The next widget will fail.', plannedErrorSchema, (sandbox, { code }) =>
    planWidgetError(sandbox, code),
  ),
  resend: action('The notification was sent again.', subject, (sandbox, { id }) =>
    resendDelivery(sandbox, id),
  ),
  'change-card': action(
    'The buyer has changed their card.',
    subject.extend({ card: z.string() }),
    (sandbox, { id, card }) => fixCard(sandbox, id, card),
  ),
  'end-agreement': action('The buyer has ended the agreement.', subject, (sandbox, { id }) =>
    closePermission(sandbox, id, 'BuyerClosed'),
  ),
  'close-permission': action('Amazon has closed it.', subject, (sandbox, { id }) =>
    closePermission(sandbox, id, 'AmazonClosed'),
  ),
  simulate: action(
    'The outcome is queued.',
    subject.extend({ simulation: z.string() }),
    (sandbox, { id, simulation }) => {
      const [operation, outcome] = simulation.split(': ');
      queueSimulation(sandbox, id, parseInput(queuedSimulationSchema, { operation, outcome }));
    },
  ),
  'close-charge': action('Amazon has closed the authorization.', subject, (sandbox, { id }) =>
    closeCharge(sandbox, id, 'AmazonClosed'),
  ),
  'stop-shipment': action('Amazon has warned against shipping.', subject, (sandbox, { id }) =>
    stopShipment(sandbox, id),
  ),
  refund: action('The refund is on its way.', money, (sandbox, { id, amount }) =>
    refundInSellerCentral(sandbox, id, amount),
  ),
  chargeback: action(
    'The chargeback is raised.',
    money.extend({ reason: z.enum(CHARGEBACK_REASONS) }),
    (sandbox, { id, ...options }) => raiseChargeback(sandbox, id, options),
  ),
  'move-chargeback': action(
    'The chargeback has moved.',
    subject.extend({ state: z.enum(CHARGEBACK_MOVES) }),
    (sandbox, { id, state }) => moveChargeback(sandbox, id, state),
  ),
  'resolve-chargeback': action(
    'The chargeback is resolved.',
    subject.extend({ outcome: z.enum(CHARGEBACK_OUTCOMES) }),
    (sandbox, { id, outcome }) => resolveChargeback(sandbox, id, outcome),
  ),
};

export type ActionName = keyof typeof ACTIONS;

export function findAction(name?: string) {
  return Object.entries(ACTIONS).find(([key]) => key === name)?.[1];
}
