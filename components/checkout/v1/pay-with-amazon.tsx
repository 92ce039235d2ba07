'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { logInWithToken } from '@/components/account/v1/log-in';
import { AmazonButton } from '@/components/amazon-pay/v1/button';
import type { WidgetErrorCode } from '@/components/amazon-pay/v1/errors';
import type { LoginResult } from '@/components/amazon-pay/v1/login';
import type { ButtonLook } from '@/components/amazon-pay/v1/widgets-js';
import { useShop } from '@/components/cart/shop-context';
import { Checkbox } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { widgetProblems } from './widget-problems';

/** Enough for the widgets. The shop learns no name, and no street before the order is confirmed. */
export const GUEST_SCOPE = 'payments:widget';

export function withBilling(scope: string): string {
  return `${scope} payments:billing_address`;
}

interface Props {
  /** The scope that also logs the buyer in at the shop. Without it they only sign in at Amazon. */
  loginScope?: string;
  /** Whether to ask a buyer who logs in for their billing address too. */
  wantsBilling?: boolean;
  language: ButtonLook['language'];
  type?: ButtonLook['type'];
  /** The page with the widgets. */
  next?: string;
}

export function PayWithAmazon({
  loginScope,
  wantsBilling,
  language,
  type = 'PwA',
  next = '/checkout',
}: Props) {
  const t = useTranslations('checkout');
  const { visitor, whenSaved } = useShop();
  const [isGuest, setGuest] = useState(false);
  const [trouble, setTrouble] = useState<'refused' | 'failed'>();
  const [errorCode, setErrorCode] = useState<WidgetErrorCode>();
  const scope = isGuest ? undefined : loginScope;

  async function onLogin(result: LoginResult) {
    if (!result.ok) return setTrouble(result.error === 'access_denied' ? 'refused' : 'failed');
    if (scope && !(await logInWithToken(result.accessToken))) return setTrouble('failed');
    await whenSaved();
    location.assign(next);
  }

  const meaning = errorCode && widgetProblems[errorCode];
  if (meaning) {
    return (
      <Notice tone="bad">
        <p>{t(`widgetErrors.${meaning.text}`, { code: errorCode })}</p>
        <button type="button" className="link min-h-6" onClick={() => setErrorCode(undefined)}>
          {t('tryAgain')}
        </button>
      </Notice>
    );
  }

  return (
    <div className="flex flex-col items-center gap-3">
      <AmazonButton
        type={type}
        size="large"
        language={language}
        scope={scope && wantsBilling ? withBilling(scope) : (scope ?? GUEST_SCOPE)}
        // If the popup is blocked, the login page is the one that opens a session afterwards.
        next={scope ? `/login?next=${encodeURIComponent(next)}` : next}
        onLogin={(result) => void onLogin(result)}
        onError={({ code }) => setErrorCode(code)}
      />
      {loginScope && !visitor?.customer && (
        <Checkbox
          label={t('signIn.asGuest')}
          checked={isGuest}
          onChange={(event) => setGuest(event.target.checked)}
        />
      )}
      {trouble && (
        <Notice tone={trouble === 'failed' ? 'bad' : 'neutral'} className="w-full text-left">
          {t(`signIn.${trouble}`)}
        </Notice>
      )}
    </div>
  );
}
