import { findCard, type ChallengeResult } from '../buyers/cards';
import { challengeReturn } from '../pay-jet/notifications';
import { Refusal } from '../refusal';
import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { permissions, requirePermission, type Authentication, type Permission } from './records';

// Strong customer authentication, as Checkout v1 does it in Europe.

export type ReturnUrls = Pick<Authentication, 'successUrl' | 'failureUrl'>;

export function authenticationAfterConfirm(
  sandbox: Sandbox,
  permission: Permission,
  urls: ReturnUrls,
): Authentication | null {
  const { card, authentication, status } = permission;
  // Checkout v2 challenges the buyer before there is a permission.
  if (permission.protocol === 'v2') return null;
  const passed =
    status.state === 'Open' && authentication?.state === 'Success' && authentication.card === card;
  if (passed) return { ...authentication, ...urls };

  const { european } = REGIONS[sandbox.config.region];
  if (urls.successUrl) return { state: european ? 'Required' : 'Success', card, ...urls };
  return european && findCard(card)?.challenge ? { state: 'Required', card } : null;
}

export function lacksAuthentication({ authentication }: Permission): boolean {
  return authentication !== null && authentication.state !== 'Success';
}

/**
 * Ends the bank's challenge, by default as the card would, and gives the address that the buyer
 * returns to. Once ended, the result stands until the merchant confirms again.
 */
export function completeChallenge(sandbox: Sandbox, id: string, result?: ChallengeResult) {
  const { authentication, card, protocol } = requirePermission(sandbox, id);
  if (!authentication?.successUrl) {
    throw new Refusal('InvalidOrderReferenceStatus', `${id} was not confirmed with a SuccessUrl.`);
  }
  const { successUrl, failureUrl = successUrl } = authentication;
  const state =
    authentication.state === 'Required'
      ? (result ?? findCard(card)?.challenge ?? 'Success')
      : authentication.state;
  permissions.update(sandbox, id, { authentication: { ...authentication, state } });

  const returnUrl = new URL(state === 'Success' ? successUrl : failureUrl);
  if (protocol === 'pay-jet') returnUrl.search = challengeReturn(sandbox, id, state);
  else returnUrl.searchParams.set('AuthenticationStatus', state);
  return { result: state, returnUrl: returnUrl.href };
}
