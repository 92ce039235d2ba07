'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useState } from 'react';
import { CheckoutButton } from '@/components/amazon-pay/v2/checkout-button';
import type { SignedPayload } from '@/components/amazon-pay/v2/checkout-js';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { PostalAddress } from '@/components/orders/postal-address';
import { post } from '@/components/shop-api';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeading } from '@/components/ui/page-heading';
import type { Choices } from '@/db/schema/shapes/bill';
import type { ButtonOffer } from '../button-offer';
import { CheckoutLayout, TermsNote } from '../../layout';
import { OrderSummary } from '../../order-summary';
import { ProblemNotice, Spotlight, type Problem } from '../../problem-notice';
import { currentDraft, keep, useDraft } from '../../use-draft';
import { usePageRestored } from '../../use-page-restored';
import { useQuote } from '../../use-quote';
import { AddressForm, type Country, type TypedAddress } from './address-form';

interface Props {
  offer: ButtonOffer;
  countries: Country[];
  /** For a buyer who is back from Amazon without an order. */
  earlier?: { address: TypedAddress; choices: Choices };
  setback?: Problem;
}

/** A checkout of the shop's own, with Amazon's button at its end. */
export function AddressCheckout({ offer, countries, earlier, setback }: Props) {
  const t = useTranslations('checkout');
  const locale = useLocale();
  const draft = useDraft();
  const { fields, isDone } = draft?.typedAddress ?? { fields: earlier?.address, isDone: true };
  // Without one the form stays, with all that was typed before the page's scripts ran.
  const [hadAddress] = useState(
    () => typeof document !== 'undefined' && 'typedAddress' in currentDraft(),
  );
  // The form's last word stands while the buyer types another address.
  const [submitted, setSubmitted] = useState<TypedAddress>();
  const address = isDone ? fields : submitted;
  const [refusal, setRefusal] = useState(setback);
  const quoting = useQuote(
    '/api/checkout/address/quote',
    address ? { address } : null,
    undefined,
    earlier?.choices,
  );
  const { quote, shown, problem } = quoting;
  const priced = isDone ? shown?.shippingAddress : null;
  usePageRestored(quoting.refresh);

  async function sign(): Promise<SignedPayload | null> {
    if (!quote) return null;
    setRefusal(undefined);
    const { quoteId } = quote;
    const reply = await post<SignedPayload>('/api/checkout/address/button', { quoteId });
    if (reply.ok) {
      // So that Back from Amazon finds the address again.
      history.replaceState(null, '', `?quote=${quoteId}`);
      return reply.body;
    }
    if (reply.code === 'quote-changed') quoting.replace(reply);
    else setRefusal(reply);
    return null;
  }

  function edit(typed: TypedAddress) {
    setSubmitted(address);
    keep({ typedAddress: { fields: typed, isDone: false } });
  }

  const change = (
    <Button
      variant="secondary"
      size="sm"
      aria-label={t('changeAddress')}
      onClick={() => fields && edit(fields)}
    >
      {t('change')}
    </Button>
  );

  return (
    <CheckoutLayout
      heading={<PageHeading title={t('title')} />}
      summary={
        <OrderSummary quoting={quoting}>
          <div hidden={!priced} inert={!quote} className="inert:opacity-50">
            <CheckoutProvider config={offer.config}>
              <CheckoutButton
                placement="Checkout"
                sign={sign}
                onError={() => setRefusal({ code: 'amazon', message: offer.text.failed })}
              />
            </CheckoutProvider>
          </div>
          <p className="text-center text-sm text-muted">
            {priced ? <TermsNote /> : t('addressForm.needed')}
          </p>
        </OrderSummary>
      }
    >
      {refusal && (
        <Spotlight className="scroll-mt-40 rounded-control">
          <ProblemNotice problem={refusal} />
        </Spotlight>
      )}
      <Card title={t('address')} action={priced && change}>
        {priced ? (
          <Spotlight className="scroll-mt-40 outline-none">
            <PostalAddress address={priced} locale={locale} />
          </Spotlight>
        ) : (
          <AddressForm
            // Its fields take their values once, and the draft is known only in the browser.
            key={String(hadAddress && draft !== null)}
            countries={countries}
            initial={fields}
            problem={problem}
            onChange={edit}
            onSubmit={(typed) => {
              keep({ typedAddress: { fields: typed, isDone: true } });
              quoting.refresh();
            }}
          />
        )}
      </Card>
    </CheckoutLayout>
  );
}
