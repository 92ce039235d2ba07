'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useState } from 'react';
import { AmazonButton } from '@/components/amazon-pay/v1/button';
import { logOut, type LoginResult } from '@/components/amazon-pay/v1/login';
import { useWidgetsConfig } from '@/components/amazon-pay/v1/provider';
import type { ButtonLook } from '@/components/amazon-pay/v1/widgets-js';
import type { LoginProps } from '../login';
import { LoginNotice } from '../login-notice';
import { logInWithToken, startCodeGrant } from './log-in';

interface Props extends LoginProps {
  scope: string;
  language: ButtonLook['language'];
}

/** Login with Amazon, two ways: the Widgets.js button with its popup, or the code grant. */
export function WidgetsLogin({
  scope,
  language,
  next,
  trouble: initialTrouble,
  hasLoggedOut,
}: Props) {
  const t = useTranslations('login');
  const config = useWidgetsConfig();
  const [trouble, setTrouble] = useState(initialTrouble);

  useEffect(() => {
    if (hasLoggedOut) logOut(config).catch(() => setTrouble('unavailable'));
  }, [config, hasLoggedOut]);

  async function onLogin(result: LoginResult) {
    if (!result.ok) setTrouble(result.error === 'access_denied' ? 'refused' : 'failed');
    else if (await logInWithToken(result.accessToken)) location.assign(next);
    else setTrouble('failed');
  }

  async function leaveForAmazon() {
    if (!(await startCodeGrant(next))) setTrouble('failed');
  }

  return (
    <>
      <LoginNotice trouble={trouble} />
      <AmazonButton
        size="large"
        scope={scope}
        language={language}
        next={`/login?next=${encodeURIComponent(next)}`}
        onLogin={(result) => void onLogin(result)}
        onError={() => setTrouble('unavailable')}
      />
      <button type="button" className="link min-h-6 text-sm" onClick={() => void leaveForAmazon()}>
        {t('withoutPopup')}
      </button>
    </>
  );
}
