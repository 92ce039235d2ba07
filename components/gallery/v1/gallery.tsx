'use client';

import { useEffect, useState } from 'react';
import { AmazonButton } from '@/components/amazon-pay/v1/button';
import { ClassicButton } from '@/components/amazon-pay/v1/classic-button';
import { requestSilentToken, type LoginResult } from '@/components/amazon-pay/v1/login';
import { useWidgetsConfig } from '@/components/amazon-pay/v1/provider';
import type { ButtonLook } from '@/components/amazon-pay/v1/widgets-js';
import { Notice } from '@/components/ui/notice';
import { logOnly, Specimens } from '../specimens';
import { AgreementWidgets, OrderWidgets } from './widgets';

const scope = 'payments:widget';

const LOOKS: { title: string; about: string; looks: ButtonLook[] }[] = [
  {
    title: 'Button types',
    about: 'Each opens the same sign-in, in a popup. The scope decides what the shop learns.',
    looks: (['PwA', 'Pay', 'LwA', 'Login', 'A', 'EditOrUpdate'] as const).map((type) => ({ type })),
  },
  {
    title: 'Button colours',
    about: 'Gold is the default.',
    looks: (['Gold', 'LightGray', 'DarkGray'] as const).map((color) => ({ color })),
  },
  {
    title: 'Button sizes',
    about: 'The space is kept free from the first paint, so nothing shifts.',
    looks: (['small', 'medium', 'large', 'x-large'] as const).map((size) => ({ size })),
  },
  {
    title: 'Button languages',
    about: 'Amazon takes a language in the EU and the UK only.',
    looks: (['en-GB', 'de-DE', 'fr-FR', 'it-IT', 'es-ES'] as const).map((language) => ({
      language,
    })),
  },
];

/** All that Widgets.js draws. */
export function V1Gallery({ imageUrl, currency }: { imageUrl: string; currency: string }) {
  const config = useWidgetsConfig();
  const [isSignedIn, setSignedIn] = useState(false);
  const onLogin = ({ ok }: LoginResult) => ok && setSignedIn(true);

  useEffect(() => {
    // If the script fails to load, the 2013 buttons' `onError` says so.
    requestSilentToken(config, scope).then((token) => token && setSignedIn(true), logOnly);
  }, [config]);

  const classic = {
    imageUrl,
    label: 'Pay with Amazon',
    onSignIn: () => setSignedIn(true),
    onError: logOnly,
  };

  return (
    <>
      {LOOKS.map(({ looks, ...text }) => (
        <Specimens
          key={text.title}
          {...text}
          name="AmazonButton"
          component={AmazonButton}
          each={looks.map((look) => ({ ...look, scope, onLogin }))}
        />
      ))}
      <Specimens
        title="Redirect login"
        about="For browsers without popups. Any button falls back to this when its popup is blocked."
        leavesPage
        name="AmazonButton"
        component={AmazonButton}
        each={[{ popup: false, scope, onLogin }]}
      />
      <Specimens
        title="The 2013 button"
        about="It predates Login with Amazon, and hands over an order reference instead of a token."
        name="ClassicButton"
        component={ClassicButton}
        each={[
          { size: 'medium', ...classic },
          { size: 'large', color: 'tan', ...classic },
          { size: 'x-large', useAmazonAddressBook: false, ...classic },
        ]}
      />
      {isSignedIn ? (
        <>
          <OrderWidgets currency={currency} />
          <AgreementWidgets />
        </>
      ) : (
        <Notice>Sign in with any button above to see the AddressBook, Wallet and Consent.</Notice>
      )}
    </>
  );
}
