import { findGrant } from '../buyers/tokens';
import { covers, parseScopes } from '../login/sign-in-request';
import { createPermission } from '../payments/permissions';
import { permissions, type Permission } from '../payments/records';
import type { Sandbox } from '../sandbox';
import { WidgetError, type WidgetRequest } from './messages';

// Who may see which order reference or billing agreement in a widget.

type Caller = Pick<
  WidgetRequest,
  'sellerId' | 'environment' | 'accessToken' | 'scope' | 'agreementType' | 'contractId'
>;

export function checkSeller({ merchant }: Sandbox, sellerId: string) {
  if (sellerId === merchant.sellerId) return;
  throw new WidgetError('InvalidSellerId', `There is no seller ${sellerId}.`);
}

/** The object that the caller names, or else a new Draft for the signed-in buyer. */
export function openContract(sandbox: Sandbox, caller: Caller): Permission {
  const buyer = signedInBuyer(sandbox, caller);
  const kind = caller.agreementType === 'BillingAgreement' ? 'agreement' : 'order';
  if (!caller.contractId) return createPermission(sandbox, { kind, origin: 'v1', buyer });

  const permission = permissions.find(sandbox, caller.contractId);
  if (!permission) {
    const code = kind === 'order' ? 'InvalidOrderReferenceId' : 'InvalidBillingAgreementId';
    throw new WidgetError(code, `There is no object ${caller.contractId}.`);
  }
  if (permission.buyer.id !== buyer.id) {
    throw new WidgetError('BuyerNotAssociated', `${permission.id} belongs to another buyer.`);
  }
  if (permission.status.reasonCode === 'Stale') {
    const code = permission.kind === 'order' ? 'StaleOrderReference' : 'StaleBillingAgreement';
    throw new WidgetError(code, `${permission.id} was not confirmed within three hours.`);
  }
  return permission;
}

function signedInBuyer(sandbox: Sandbox, caller: Caller) {
  checkSeller(sandbox, caller.sellerId);
  if (caller.environment === 'Live') {
    const message = 'This is the live Widgets.js, and every object here is a Sandbox one.';
    throw new WidgetError('ReleaseEnvironmentMismatch', message);
  }
  const scopes = parseScopes(`payments:widget ${caller.scope}`);
  if (!scopes) throw new WidgetError('InvalidParameterValue', 'The scope is not valid.');

  const grant = findGrant(sandbox, caller.accessToken ?? '');
  if (grant && covers(grant.scopes, scopes)) return grant.buyer;
  const message = `The buyer is not signed in with the scope ${scopes.join(' ')}.`;
  throw new WidgetError('BuyerSessionExpired', message);
}
