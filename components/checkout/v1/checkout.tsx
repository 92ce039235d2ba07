'use client';

import { useTranslations } from 'next-intl';
import { useWidgetsConfig } from '@/components/amazon-pay/v1/provider';
import type { ButtonLook } from '@/components/amazon-pay/v1/widgets-js';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { GoOnButton, type Wait } from '../go-on-button';
import { TermsNote } from '../layout';
import { OrderSummary } from '../order-summary';
import { PlanTerms } from '../plan-terms';
import { useQuote, type Quoting } from '../use-quote';
import { ClassicSignIn } from './classic-sign-in';
import { Frame } from './frame';
import { GiveConsent } from './give-consent';
import { GUEST_SCOPE, PayWithAmazon } from './pay-with-amazon';
import { placeOrder } from './place-order';
import { hasWayOn, isHalted, START, type State } from './state';
import { useKeptReference } from './use-kept-reference';
import { useReviewHistory } from './use-review-history';
import { useWidgets } from './use-widgets';
import { ChooseAddress, ChooseCard, Chosen } from './widget-cards';

/** The server found another cart or address than the one that it had priced. */
const OUT_OF_DATE = ['quote-changed', 'undeliverable', 'region-needed'];

interface Props {
  /** False for goods that need no address. */
  ships: boolean;
  /** A subscription needs a billing agreement, and the buyer's consent. */
  subscribes: boolean;
  /** Whether tax goes by the billing address. */
  wantsBilling: boolean;
  /** The order reference to go on with, for a buyer who has just withheld that. */
  inheritedId?: string;
  isLoggedIn: boolean;
  loginScope: string;
  language: ButtonLook['language'];
  confirmationFlow: boolean;
  /** The address of the 2013 button's image, to begin with that button instead. */
  classicImageUrl?: string;
}

/** Checkout v1: choose an address and a card in Amazon's widgets, review, and place the order. */
export function WidgetsCheckout(props: Props) {
  const { ships, isLoggedIn, loginScope, language, confirmationFlow, classicImageUrl } = props;
  const { subscribes, inheritedId, wantsBilling } = props;
  const t = useTranslations('checkout');
  const config = useWidgetsConfig();

  const scope = isLoggedIn && !classicImageUrl ? loginScope : GUEST_SCOPE;
  const start: State = classicImageUrl
    ? { ...START, step: 'sign-in' }
    : { ...START, referenceId: inheritedId, isInherited: inheritedId !== undefined };
  const agreementType = subscribes ? 'BillingAgreement' : undefined;
  const widgets = useWidgets(scope, start, agreementType, wantsBilling && scope !== GUEST_SCOPE);
  const { state, dispatch } = widgets;
  const { step, referenceId, accessToken } = state;
  useReviewHistory(step, dispatch);
  useKeptReference(widgets, `${classicImageUrl ? '2013' : 'widgets'} ${ships} ${subscribes}`);

  // With no parcel, tax goes by the card's address. A decline does not take the price away.
  const hasHadCard = state.hasCard || step === 'new-card';
  const canQuote = referenceId && !isHalted(state) && (ships ? state.hasAddress : hasHadCard);
  const quoting = useQuote(
    '/api/checkout/widgets/quote',
    canQuote
      ? { [subscribes ? 'billingAgreementId' : 'orderReferenceId']: referenceId, accessToken }
      : null,
    (problem) => hasWayOn(problem) && dispatch({ type: 'failed', problem }),
  );

  async function place() {
    if (!quoting.quote || !referenceId) return;
    dispatch({ type: 'placing' });
    const path = '/api/checkout/widgets/orders';
    const body = { quoteId: quoting.quote.quoteId, accessToken };
    const problem = await placeOrder(config, { path, body, referenceId, confirmationFlow });
    if (!problem) return;
    if (!OUT_OF_DATE.includes(problem.code)) return dispatch({ type: 'failed', problem });
    quoting.replace(problem);
    dispatch({ type: 'requoted' });
  }

  const isOrdering = step === 'review' || step === 'new-card';
  const waitingFor = whatIsMissing(state, quoting, props);

  return (
    <Frame
      widgets={widgets}
      title={t(step === 'review' ? 'steps.review' : 'title')}
      eyebrow={t('steps.count', { step: isOrdering ? 2 : 1 })}
      button={
        classicImageUrl ? (
          <ClassicSignIn widgets={widgets} imageUrl={classicImageUrl} ships={ships} />
        ) : (
          <PayWithAmazon loginScope={loginScope} wantsBilling={wantsBilling} language={language} />
        )
      }
      summary={
        <OrderSummary
          quoting={quoting}
          isLocked={isHalted(state) || state.isPlacing || step === 'new-card'}
        >
          {isOrdering && subscribes && <PlanTerms plan={quoting.shown?.plan} />}
          {!isHalted(state) && (
            <GoOnButton
              waitingFor={waitingFor}
              note={isOrdering ? <TermsNote /> : t('notChargedYet')}
              onClick={() =>
                isOrdering ? void place() : dispatch({ type: 'went-to', step: 'review' })
              }
            >
              {t(!isOrdering ? 'toReview' : subscribes ? 'subscribe' : 'placeOrder')}
            </GoOnButton>
          )}
        </OrderSummary>
      }
    >
      {step !== 'new-card' && (
        // Only hidden during the review, so that going back finds them as they were.
        <div key={String(state.hasLapsed)} hidden={step === 'review'} className="space-y-6">
          {state.hasLapsed && <Notice>{t('lapsed')}</Notice>}
          {ships && <ChooseAddress widgets={widgets} onSelect={quoting.refresh} />}
          <ChooseCard
            widgets={widgets}
            isAlone={!ships}
            onSelect={wantsBilling ? quoting.refresh : undefined}
          />
          {subscribes && <GiveConsent widgets={widgets} plan={quoting.shown?.plan} />}
        </div>
      )}
      {step === 'new-card' && <ChooseCard key={state.declines} widgets={widgets} />}
      {isOrdering && (
        <div className="grid gap-6 empty:hidden sm:grid-cols-[repeat(auto-fit,minmax(18.25rem,1fr))] sm:gap-x-4">
          {ships && (
            // Drawn again if the server finds that the address has changed at Amazon.
            <Chosen
              key={JSON.stringify(quoting.lastPriced?.shippingAddress)}
              widgets={widgets}
              what="address"
            />
          )}
          {step === 'review' && <Chosen widgets={widgets} what="card" />}
        </div>
      )}
      {step === 'new-card' && (
        <Button
          variant="secondary"
          size="sm"
          className="self-start"
          disabled={state.isPlacing}
          onClick={widgets.restart}
        >
          {t('startAgain')}
        </Button>
      )}
    </Frame>
  );
}

/** The order waits for an address, a card, any consent, and then its price. */
function whatIsMissing(
  state: State,
  { quote, problem }: Quoting,
  { ships, subscribes }: Props,
): Wait | undefined {
  if (state.isPlacing) return 'order';
  if (ships && !state.hasAddress) return 'address';
  if (problem) return 'fix';
  if (!state.hasCard) return 'card';
  if (subscribes && !state.hasConsent) return 'consent';
  return quote ? undefined : 'quote';
}
