import type {
  AuthorizeSimulation,
  CaptureSimulation,
  RefundSimulation,
  ValidateSimulation,
} from '../payments/simulations';
import { Refusal } from '../refusal';

// A note such as {"SandboxSimulation": {"State": "Declined", "ReasonCode": "AmazonRejected"}}.

export function authorizeSimulation(note: string | undefined): AuthorizeSimulation | undefined {
  return read<AuthorizeSimulation>(note, (fields) => {
    switch (combination(fields)) {
      case 'Declined InvalidPaymentMethod':
        if (fields.SoftDecline === 'true') return { outcome: 'SoftDeclined' };
        return { outcome: 'InvalidPaymentMethod', minutes: cardFixMinutes(fields) };
      case 'Declined AmazonRejected':
        return { outcome: 'AmazonRejected' };
      case 'Declined TransactionTimedOut':
        return { outcome: 'TransactionTimedOut' };
      case 'Closed ExpiredUnused':
        return { outcome: 'ExpiredUnused', minutes: minutes(fields.ExpirationTimeInMins, 60) };
      case 'Closed AmazonClosed':
        return { outcome: 'AmazonClosed' };
    }
  });
}

export function captureSimulation(note: string | undefined): CaptureSimulation | undefined {
  return read<CaptureSimulation>(note, (fields) => {
    switch (combination(fields)) {
      case 'Pending':
        return { outcome: 'Approved', pending: true };
      case 'Declined AmazonRejected':
        return { outcome: 'AmazonRejected' };
      case 'Closed AmazonClosed':
        return { outcome: 'AmazonClosed' };
    }
  });
}

export function refundSimulation(note: string | undefined): RefundSimulation | undefined {
  return read<RefundSimulation>(note, (fields) => {
    if (combination(fields) === 'Declined AmazonRejected') return { outcome: 'AmazonRejected' };
  });
}

export function closingReason(note: string | undefined): 'SellerClosed' | 'AmazonClosed' {
  const simulated = read(note, (fields) => {
    if (combination(fields) === 'Closed AmazonClosed') return 'AmazonClosed' as const;
  });
  return simulated ?? 'SellerClosed';
}

/** `{"SandboxSimulation": {"Constraint": "PaymentMethodNotAllowed"}}`, in a `SellerNote`. */
export function simulatesConstraint(note: string | undefined): boolean {
  const constraint = fieldsOf(note)?.Constraint;
  if (constraint === undefined) return false;
  return constraint === 'PaymentMethodNotAllowed' || refuse(`${constraint} cannot be simulated.`);
}

export function validateSimulation(note: string | undefined): ValidateSimulation | undefined {
  if (simulatesConstraint(note)) return undefined;
  return read<ValidateSimulation>(note, (fields) => {
    const outcome = fields.Operation === 'ValidateBillingAgreement' && fields.ReasonCode;
    if (outcome === 'InvalidPaymentMethod') return { outcome, minutes: cardFixMinutes(fields) };
    if (outcome === 'ValidationTimedOut') return { outcome };
  });
}

type Fields = Record<string, string | undefined>;

function read<Simulation>(
  note: string | undefined,
  interpret: (fields: Fields) => Simulation | undefined,
): Simulation | undefined {
  const fields = fieldsOf(note);
  if (!fields) return undefined;
  return interpret(fields) ?? refuse('This call cannot simulate that state and reason code.');
}

/** Picks the fields out rather than parse JSON, since Amazon's own examples are not all valid. */
function fieldsOf(note: string | undefined): Fields | undefined {
  if (!note || !/^\s*\{\s*"SandboxSimulation"/.test(note)) return undefined;
  const pairs = [...note.matchAll(/"(\w+)"\s*:\s*"?([\w.-]+)/g)];
  return Object.fromEntries(pairs.map(([, name = '', value]) => [name, value]));
}

function combination({ State, ReasonCode }: Fields): string {
  return [State, ReasonCode].filter(Boolean).join(' ');
}

function cardFixMinutes(fields: Fields): number | undefined {
  return minutes(fields.PaymentMethodUpdateTimeInMins, 240);
}

function minutes(text: string | undefined, max: number): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (Number.isInteger(value) && value >= 1 && value <= max) return value;
  return refuse(`The time must be from 1 to ${max} minutes.`);
}

function refuse(message: string): never {
  throw new Refusal('InvalidSandboxSimulationSpecified', message);
}
