import { useState } from 'react';
import { AmazonButton } from '@/components/amazon-pay/v1/button';
import { AddressBook, Wallet } from '@/components/amazon-pay/v1/choosers';
import { ClassicButton } from '@/components/amazon-pay/v1/classic-button';
import { Consent } from '@/components/amazon-pay/v1/consent';
import { logOut, requestSilentToken } from '@/components/amazon-pay/v1/login';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import { useRedirectLogin } from '@/components/amazon-pay/v1/redirect-login';
import { CheckoutButton } from '@/components/amazon-pay/v2/checkout-button';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { config, mount, record } from '../support/bare-app';

/** The widgets of a checkout page, wired as a shop would wire them. */
function Checkout({
  label = 'first',
  ...props
}: {
  label?: string;
  agreementType?: 'BillingAgreement';
}) {
  const [id, setId] = useState<string>();
  const shared = { ...props, id, onError: record('onError') };
  function onCreate(created: string) {
    record('onCreate')(created);
    setId(created);
  }
  return (
    <>
      <AddressBook {...shared} onCreate={onCreate} onSelect={() => record('address')(label)} />
      {id && <Wallet {...shared} onSelect={() => record('card')(label)} />}
      {id && props.agreementType && (
        <Consent billingAgreementId={id} onConsent={record('onConsent')} />
      )}
    </>
  );
}

function ReturnPage() {
  useRedirectLogin(record('redirectLogin'));
  return null;
}

mount(
  { AmazonButton, ClassicButton, Wallet, Checkout, ReturnPage, CheckoutButton },
  (part) => (
    <WidgetsProvider config={{ ...config.widgets }}>
      <CheckoutProvider config={{ ...config.checkout }}>{part}</CheckoutProvider>
    </WidgetsProvider>
  ),
  {
    silentToken: (scope: string) => requestSilentToken(config.widgets, scope),
    logOut: () => logOut(config.widgets),
  },
);
