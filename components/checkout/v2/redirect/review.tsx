'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { ChangeButton } from '@/components/amazon-pay/v2/change-button';
import type { ChangeAction } from '@/components/amazon-pay/v2/checkout-js';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { PostalAddress } from '@/components/orders/postal-address';
import { post, type ApiError } from '@/components/shop-api';
import { buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeading } from '@/components/ui/page-heading';
import { Skeleton } from '@/components/ui/skeleton';
import type { Choices } from '@/db/schema/shapes/bill';
import type { Selection } from '@/lib/checkout/v2/redirect';
import type { ButtonOffer } from '../button-offer';
import { GoOnButton } from '../../go-on-button';
import { CheckoutLayout, TermsNote } from '../../layout';
import { OrderSummary } from '../../order-summary';
import { PlanTerms } from '../../plan-terms';
import { ProblemNotice, Spotlight } from '../../problem-notice';
import { keep } from '../../use-draft';
import { usePageRestored } from '../../use-page-restored';
import { useQuote } from '../../use-quote';
import { RedirectButton } from './button';
import { sessionKind } from './go-on-link';

/** The server found another cart or address than the one that it had priced. */
const OUT_OF_DATE = ['quote-changed', 'undeliverable', 'region-needed'];
/** This session can lead to no order, so the way on is a new one. */
const ENDED = ['start-again', 'moved-after-order', 'not-yours', 'signed-out', 'payment-failed'];

interface Props {
  checkoutSessionId: string;
  offer: ButtonOffer;
  /** What the buyer had chosen before they followed a Change link. */
  earlierChoices: Choices;
}

/** The redirect checkout's page at the shop, between choosing at Amazon and approving there. */
export function Review({ checkoutSessionId, offer, earlierChoices }: Props) {
  const t = useTranslations('checkout');
  const locale = useLocale();
  const [isPlacing, setPlacing] = useState(false);
  const [refusal, setRefusal] = useState<ApiError>();
  const quoting = useQuote<Selection>(
    '/api/checkout/redirect/quote',
    { checkoutSessionId },
    undefined,
    earlierChoices,
  );
  usePageRestored(() => location.reload());

  async function place() {
    if (!quoting.quote) return;
    setPlacing(true);
    setRefusal(undefined);
    const { quoteId } = quoting.quote;
    const reply = await post<{ redirectUrl: string }>('/api/checkout/redirect/orders', { quoteId });
    if (reply.ok) return location.assign(reply.body.redirectUrl);
    setPlacing(false);
    if (OUT_OF_DATE.includes(reply.code)) quoting.replace(reply);
    else setRefusal(reply);
  }

  const { quote, shown, problem, details: selection } = quoting;
  const address = shown?.shippingAddress ?? selection?.shippingAddress;
  const hasEnded = ENDED.includes((refusal ?? problem)?.code ?? '');
  const isPlaced = selection?.isPlaced ?? false;
  const waitingFor = isPlacing ? 'order' : problem ? 'fix' : quote ? undefined : 'quote';
  const chosen = { checkoutSessionId, isLocked: isPlacing, isLoading: !selection && !problem };

  // A session that has an order is bound to that order's cart.
  const isOpen = !hasEnded && !isPlaced && !isPlacing;
  const kind = sessionKind(offer);
  useEffect(() => {
    keep({ reference: isOpen ? { id: checkoutSessionId, kind } : undefined });
  }, [isOpen, checkoutSessionId, kind]);

  return (
    <CheckoutProvider config={offer.config}>
      <CheckoutLayout
        heading={<PageHeading title={t('steps.review')} />}
        summary={
          <OrderSummary quoting={quoting} isLocked={isPlacing || isPlaced || hasEnded}>
            {shown?.plan && <PlanTerms plan={shown.plan} />}
            {refusal && (
              <Spotlight className="rounded-control">
                <ProblemNotice problem={refusal} />
              </Spotlight>
            )}
            {!hasEnded && (
              <GoOnButton waitingFor={waitingFor} note={<TermsNote />} onClick={() => void place()}>
                {t(shown?.plan ? 'subscribe' : 'placeOrder')}
              </GoOnButton>
            )}
          </OrderSummary>
        }
      >
        {hasEnded ? (
          <Card title={t('startAgain')}>
            <p className="mb-6 text-muted">{t('redirect.ended')}</p>
            <RedirectButton offer={offer} placement="Checkout" />
          </Card>
        ) : (
          <>
            {isPlaced && <Notice tone="warn">{t('redirect.awaitingApproval')}</Notice>}
            {offer.productType === 'PayAndShip' && (
              <Chosen {...chosen} action="changeAddress">
                {address && <PostalAddress address={address} locale={locale} />}
              </Chosen>
            )}
            <Chosen {...chosen} action="changePayment">
              <p>{selection?.paymentDescriptor ?? 'Amazon Pay'}</p>
            </Chosen>
          </>
        )}
      </CheckoutLayout>
    </CheckoutProvider>
  );
}

interface ChosenProps {
  checkoutSessionId: string;
  action: ChangeAction;
  isLocked: boolean;
  isLoading: boolean;
  children: ReactNode;
}

/** Something that the buyer picked at Amazon, with the button that reopens Amazon's chooser. */
function Chosen({ checkoutSessionId, action, isLocked, isLoading, children }: ChosenProps) {
  const t = useTranslations('checkout');
  const isAddress = action === 'changeAddress';
  const change = (
    <ChangeButton
      checkoutSessionId={checkoutSessionId}
      changeAction={action}
      aria-label={t(isAddress ? 'changeAddress' : 'changeCard')}
      disabled={isLocked}
      className={buttonClass({ variant: 'secondary', size: 'sm' })}
    >
      {t('change')}
    </ChangeButton>
  );
  return (
    <Card title={t(isAddress ? 'address' : 'card')} action={change}>
      {isLoading ? <Skeleton className={isAddress ? 'h-24' : 'h-6'} /> : children}
    </Card>
  );
}
