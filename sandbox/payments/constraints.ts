import { findCard } from '../buyers/cards';
import type { Permission } from './records';

const CONSTRAINTS = [
  {
    id: 'AmountNotSet',
    description: 'The seller has not set an amount.',
    holds: (it: Permission) => it.kind === 'order' && it.total === null,
  },
  {
    id: 'ShippingAddressNotSet',
    description: 'The buyer has not chosen a shipping address.',
    holds: (it: Permission) => it.needsAddress && !it.address,
  },
  {
    id: 'PaymentPlanNotSet',
    description: 'The buyer has not chosen a usable payment method.',
    holds: (it: Permission) => !it.card || it.cardDeclined,
  },
  {
    id: 'PaymentMethodNotAllowed',
    description: 'The chosen payment method is not allowed for this seller.',
    holds: (it: Permission) => findCard(it.card)?.notAllowed || it.noteForbidsCard,
  },
  {
    id: 'BuyerConsentNotSet',
    description: 'The buyer has not agreed to future payments.',
    holds: (it: Permission) => it.kind === 'agreement' && !it.consent,
  },
];

/** What stands in the way of confirming. */
export function constraintsOf(permission: Permission): { id: string; description: string }[] {
  return hasEnded(permission) ? [] : CONSTRAINTS.filter(({ holds }) => holds(permission));
}

export function hasEnded({ status }: Permission): boolean {
  return status.state === 'Canceled' || status.state === 'Closed';
}
