import { addressSchema, type Address } from '../../buyers/address';
import { billedAt, type Buyer } from '../../buyers/buyers';
import { findCard } from '../../buyers/cards';
import { REGIONS } from '../../regions';
import type { Sandbox } from '../../sandbox';
import { readPayload, type ProductType, type SignedPayload } from '../button';
import { missing } from '../parse';
import {
  cancelSession,
  constraintsOf,
  createSession,
  requireSession,
  requireUnapproved,
  sessions,
  wrongStatus,
  type CancelReason,
  type Session,
} from './sessions';
import { checkFlow, sessionSettings, type Settings } from './settings';

// What a buyer does to a session, on the hosted pages or through a control route.

/** A click on the button. */
export function startCheckout(sandbox: Sandbox, signed: SignedPayload, productType: ProductType) {
  const settings = readPayload(sandbox, sessionSettings, signed);
  checkFlow(settings);
  const typedIn = isProcessOrder(settings) && productType === 'PayAndShip';
  const address = typedIn ? typedAddress(settings) : null;
  return createSession(sandbox, { settings, productType, address });
}

function typedAddress({ addressDetails }: Settings): Address {
  if (!addressDetails) throw missing('addressDetails');
  const { districtOrCounty, ...address } = addressDetails;
  return addressSchema.parse({ ...address, county: districtOrCounty });
}

export function isProcessOrder(settings: Settings): boolean {
  return settings.webCheckoutDetails.checkoutMode === 'ProcessOrder';
}

/** False where nothing is shipped, and where the buyer has typed an address at the shop. */
export function choosesAddress({ productType, settings }: Session): boolean {
  return productType !== 'PayOnly' && !isProcessOrder(settings);
}

export function chooseForSession(
  sandbox: Sandbox,
  id: string,
  choices: Partial<Pick<Session, 'buyer' | 'address' | 'card'> & Pick<Buyer, 'billingAddress'>>,
): Session {
  const session = requireUnapproved(sandbox, id);
  const buyer = choices.buyer ?? session.buyer;
  return sessions.save(sandbox, {
    ...session,
    productType: session.productType ?? 'PayAndShip',
    buyer: buyer && billedAt(buyer, choices.billingAddress),
    address: (choosesAddress(session) && choices.address) || session.address,
    card: choices.card ?? session.card,
  });
}

/** The buyer agrees to pay. No money moves until the merchant completes the session. */
export function approve(sandbox: Sandbox, id: string): Session {
  const session = requireSession(sandbox, id);
  const constraints = constraintsOf(session).map(({ constraintId }) => constraintId);
  if (constraints.length > 0)
    throw wrongStatus(session, `has constraints: ${constraints.join(', ')}`);
  // A buyer who comes here again, with the Back button, is only sent on.
  if (session.approved || session.status.state !== 'Open') return session;

  const failure = cardFailure(sandbox, session);
  if (failure) return cancelSession(sandbox, session, failure);
  return sessions.save(sandbox, { ...session, approved: true });
}

function cardFailure({ config }: Sandbox, session: Session): CancelReason | undefined {
  const card = findCard(session.card);
  // A simulation code beats the card.
  if (!card || session.simulationCode) return undefined;
  const challenge = REGIONS[config.region].european ? card.challenge : undefined;
  if (card.buyerCancels || challenge === 'Abandoned') return 'BuyerCanceled';

  const invalid = card.authorize?.outcome === 'InvalidPaymentMethod' && !card.authorize.pending;
  return invalid || card.notAllowed || challenge === 'Failure' ? 'Declined' : undefined;
}

export function cancelAsBuyer(sandbox: Sandbox, id: string): Session {
  const session = requireSession(sandbox, id);
  return session.status.state === 'Open'
    ? cancelSession(sandbox, session, 'BuyerCanceled')
    : session;
}

/** Where the buyer goes back to, with the session's id added. */
export function returnUrl(session: Session, page: 'review' | 'result' | 'cancel'): string | null {
  const web = session.settings.webCheckoutDetails;
  const { checkoutReviewReturnUrl: review, checkoutResultReturnUrl: result } = web;
  const shop = review ?? result;
  const cancel = web.checkoutCancelUrl ?? (shop && new URL(shop).origin);

  const url = URL.parse({ review, result, cancel }[page] ?? '');
  url?.searchParams.set('amazonCheckoutSessionId', session.id);
  return url?.href ?? null;
}
