import { StrictMode, useState, type ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { AmazonButton } from '@/components/amazon-pay/v1/button';
import { AddressBook, Wallet } from '@/components/amazon-pay/v1/choosers';
import { ClassicButton } from '@/components/amazon-pay/v1/classic-button';
import { Consent } from '@/components/amazon-pay/v1/consent';
import { logOut, requestSilentToken } from '@/components/amazon-pay/v1/login';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import { useRedirectLogin } from '@/components/amazon-pay/v1/redirect-login';
import { BuyNowButton } from '@/components/amazon-pay/v2/buy-now-button';
import { ChangeButton } from '@/components/amazon-pay/v2/change-button';
import { CheckoutButton } from '@/components/amazon-pay/v2/checkout-button';
import { CheckoutProvider } from '@/components/amazon-pay/v2/provider';
import { SignInButton } from '@/components/amazon-pay/v2/sign-in-button';

// The Amazon Pay components with no shop around them, in Strict Mode, for a test to direct.

const { widgets, checkout } = JSON.parse(document.getElementById('config')!.textContent);
const root = createRoot(document.querySelector('main')!);
const events: Record<string, unknown[]> = {};

function record(name: string, answer?: unknown) {
  return (value: unknown = null) => {
    (events[name] ??= []).push(value instanceof Error ? value.message : value);
    return answer;
  };
}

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

const PARTS = {
  AmazonButton,
  ClassicButton,
  Wallet,
  Checkout,
  ReturnPage,
  CheckoutButton,
  SignInButton,
  ChangeButton,
  BuyNowButton,
};

export type Part = keyof typeof PARTS;

/** Draws one part, or none. Each of `callbacks` becomes a prop that records and then answers. */
function show(part: Part | null, props: object, callbacks: Record<string, unknown>) {
  const Shown = part && (PARTS[part] as ComponentType);
  const recorders = Object.entries(callbacks).map(([name, answer]) => [name, record(name, answer)]);
  flushSync(() =>
    root.render(
      <StrictMode>
        <WidgetsProvider config={{ ...widgets }}>
          <CheckoutProvider config={{ ...checkout }}>
            {Shown && <Shown {...props} {...Object.fromEntries(recorders)} />}
          </CheckoutProvider>
        </WidgetsProvider>
      </StrictMode>,
    ),
  );
}

const bareApp = {
  show,
  events,
  silentToken: (scope: string) => requestSilentToken(widgets, scope),
  logOut: () => logOut(widgets),
};

declare global {
  interface Window {
    bareApp: typeof bareApp;
  }
}
window.bareApp = bareApp;
