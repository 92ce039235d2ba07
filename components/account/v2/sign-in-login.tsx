'use client';

import { useEffect, useState } from 'react';
import { signOut, type SignedPayload } from '@/components/amazon-pay/v2/checkout-js';
import { useCheckoutConfig } from '@/components/amazon-pay/v2/provider';
import { SignInButton } from '@/components/amazon-pay/v2/sign-in-button';
import type { LoginProps } from '../login';
import { LoginNotice } from '../login-notice';

/** Amazon Sign-in, for a shop on Checkout v2. */
export function SignInLogin({ next, trouble: initialTrouble, hasLoggedOut }: LoginProps) {
  const config = useCheckoutConfig();
  const [trouble, setTrouble] = useState(initialTrouble);
  const [payload, setPayload] = useState<SignedPayload | null>(null);

  useEffect(() => {
    if (hasLoggedOut) signOut(config).catch(() => setTrouble('unavailable'));
  }, [config, hasLoggedOut]);

  // Fetched, and not rendered into the page, because it comes with a cookie.
  useEffect(() => {
    fetchPayload(next).then(setPayload, () => setTrouble('unavailable'));
  }, [next]);

  return (
    <>
      <LoginNotice trouble={trouble} />
      <SignInButton
        placement="Other"
        signInConfig={payload}
        className="w-full max-w-78"
        onError={() => setTrouble('unavailable')}
      />
    </>
  );
}

async function fetchPayload(next: string): Promise<SignedPayload> {
  const body = JSON.stringify({ next });
  const response = await fetch('/api/auth/sign-in', { method: 'POST', body });
  if (!response.ok) throw new Error(`The shop answered ${response.status}`);
  // The shop's own route, which answers with what `signButtonPayload` gives.
  return (await response.json()) as SignedPayload;
}
