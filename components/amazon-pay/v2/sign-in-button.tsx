'use client';

import type { SignedPayload } from './checkout-js';
import { BUTTON_SPACE, useButton, type ButtonProps } from './use-button';

interface SignInButtonProps extends ButtonProps {
  /** Amazon wants it when the button is drawn. Null keeps the space free until it has come. */
  signInConfig: SignedPayload | null;
}

/** Amazon Sign-in. The buyer returns to the payload's `signInReturnUrl` with a `buyerToken`. */
export function SignInButton(props: SignInButtonProps) {
  const { signInConfig, className } = props;

  // Each signing of a payload gives another signature, and any of them will do.
  const identity = [signInConfig?.payloadJSON];
  const ref = useButton(props, identity, ({ pay, selector, settings, publicKeyId }) => {
    if (!signInConfig) return;
    pay.renderButton(selector, { ...settings, publicKeyId, productType: 'SignIn', signInConfig });
  });

  return <div ref={ref} className={className} style={BUTTON_SPACE} />;
}
