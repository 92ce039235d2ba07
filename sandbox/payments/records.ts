import type { Address } from '../buyers/address';
import type { Buyer } from '../buyers/buyers';
import type { ChallengeResult } from '../buyers/cards';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { Table } from '../table';
import type {
  AuthorizeSimulation,
  CaptureSimulation,
  QueuedSimulation,
  RefundSimulation,
} from './simulations';

// One set of records serves all protocols. States and reasons carry their Checkout v1 names,
// amounts are in minor units, and times are business time in epoch milliseconds.

export type Protocol = 'v1' | 'v2' | 'pay-jet';

export interface Status<State> {
  state: State;
  reasonCode?: string;
  reasonDescription?: string;
  updatedAt: number;
}

/** What the merchant has said about an order or agreement. */
export interface SellerDetails {
  /** Also the `SellerBillingAgreementId`, and v2's `merchantReferenceId`. */
  sellerOrderId?: string;
  storeName?: string;
  sellerNote?: string;
  /** The note simulates the constraint `PaymentMethodNotAllowed`. */
  noteForbidsCard?: boolean;
  customInformation?: string;
  supplementaryData?: string;
  platformId?: string;
  itemCategories?: string[];
  providerId?: string;
  providerOrderId?: string;
  requestPaymentAuthorization?: boolean;
  agreementType?: string;
  subscriptionAmount?: number;
  /** v2's `recurringMetadata.frequency`. */
  frequency?: { unit: string; value: string };
}

/** An Order Reference or Billing Agreement; in v2, a one-time or recurring Charge Permission. */
export interface Permission extends SellerDetails {
  id: string;
  kind: 'order' | 'agreement';
  /** The protocol that made it, whose limits it keeps. */
  origin: Protocol;
  /** The protocol that last changed it, whose notifications it gets. */
  protocol: Protocol;
  status: Status<'Draft' | 'Open' | 'Suspended' | 'Canceled' | 'Closed'>;
  buyer: Buyer;
  /** Which of the buyer's details a v2 checkout asked for. */
  scopes?: string[];
  needsAddress: boolean;
  /** Made by the 2013 button with `useAmazonAddressBook: false`. */
  withoutAddressBook?: boolean;
  address: Address | null;
  /** The last four digits. */
  card: string | null;
  /** The card was declined and the buyer has not chosen again. */
  cardDeclined: boolean;
  consent: boolean;
  authentication: Authentication | null;
  currency: string;
  total: number | null;
  /** Replaces the usual limit: on an order's charges, or on an agreement's in a month. */
  amountLimit?: number;
  /** The agreement that this order was made from. */
  parentId: string | null;
  /** An order that exists only to carry one charge on its agreement. */
  implicit: boolean;
  simulations: QueuedSimulation[];
  createdAt: number;
  confirmedAt: number | null;
  expiresAt: number | null;
}

export interface Authentication {
  state: 'Required' | ChallengeResult;
  card: string | null;
  successUrl?: string;
  failureUrl?: string;
}

/** What the merchant sends with an authorization, capture or refund. */
export interface Transaction {
  amount: number;
  currency: string;
  /** v1's reference id. For a v2 call, its idempotency key. */
  referenceId: string;
  note?: string;
  softDescriptor?: string;
  /** On a v2 charge only. */
  channel?: string;
  chargeInitiator?: string;
}

/** An Authorization with its Capture; in v2, a Charge. */
export interface Charge extends Transaction {
  /** Ends `-C` and six digits. It is also the capture's id. */
  id: string;
  /** The same with `-A`. */
  authorizationId: string;
  /** Always an order. A charge on an agreement has an implicit order of its own. */
  orderId: string;
  agreementId: string | null;
  /** The authorization's status. */
  status: Status<'Pending' | 'Open' | 'Declined' | 'Closed'>;
  captureNow: boolean;
  simulation: AuthorizeSimulation;
  capture: Capture | null;
  /** The latest. `chargebacksOf` gives them all. */
  chargeback?: Chargeback;
  earlierChargebacks?: Chargeback[];
  createdAt: number;
  expiresAt: number;
}

export interface Capture extends Transaction {
  status: Status<'Pending' | 'Completed' | 'Declined' | 'Closed'>;
  simulation: CaptureSimulation;
  createdAt: number;
}

/** In v2, a Dispute. */
export interface Chargeback {
  id: string;
  amount: number;
  reason: string;
  /** The last move before its end. Without one it waits for the merchant's first answer. */
  move?: { state: 'ActionRequired' | 'UnderReview'; at: number };
  evidence?: object[];
  resolution?: { outcome: 'won' | 'lost'; at: number; reasonCode?: string; closedAt?: number };
  createdAt: number;
}

export interface Refund extends Transaction {
  id: string;
  chargeId: string;
  type: 'SellerInitiated' | 'Chargeback';
  status: Status<'Pending' | 'Completed' | 'Declined'>;
  simulation: RefundSimulation;
  createdAt: number;
}

export const permissions = new Table<Permission, 'sellerOrderId' | 'parentId'>('permissions', [
  'sellerOrderId',
  'parentId',
]);
export const charges = new Table<Charge, 'orderId' | 'agreementId'>('charges', [
  'orderId',
  'agreementId',
]);
export const refunds = new Table<Refund, 'chargeId'>('refunds', ['chargeId']);

/** The id of the permission that the merchant charged: the agreement, or else the order. */
export function ownerOf(charge: Charge): string {
  return charge.agreementId ?? charge.orderId;
}

export function chargesOf(sandbox: Sandbox, permission: Permission): Charge[] {
  const field = permission.kind === 'order' ? 'orderId' : 'agreementId';
  return charges.where(sandbox, field, permission.id);
}

export function requirePermission(
  sandbox: Sandbox,
  id: string,
  kind?: Permission['kind'],
): Permission {
  const permission = permissions.find(sandbox, id);
  if (permission && (!kind || permission.kind === kind)) return permission;
  throw kind === 'agreement'
    ? new Refusal('InvalidBillingAgreementId', `There is no billing agreement ${id}.`)
    : new Refusal('InvalidOrderReferenceId', `There is no order reference ${id}.`);
}

/** Takes the charge's id or its authorization's. */
export function requireCharge(sandbox: Sandbox, id: string): Charge {
  return charges.find(sandbox, id.replace(/-A(\d{6})$/, '-C$1')) ?? refuseUnknown(id);
}

export function requireRefund(sandbox: Sandbox, id: string): Refund {
  return refunds.find(sandbox, id) ?? refuseUnknown(id);
}

export function refuseUnknown(id: string): never {
  throw new Refusal('InvalidTransactionId', `There is no transaction ${id}.`);
}

export function statusNow<const State>(
  sandbox: Sandbox,
  state: State,
  reasonCode?: string,
  reasonDescription?: string,
): Status<State> {
  return { state, reasonCode, reasonDescription, updatedAt: sandbox.clock.now() };
}
