'use client';

import { logInByPopup, type LoginResult } from './login';
import { logInByRedirect } from './redirect-login';
import { buttonSpace } from './sizes';
import { useWidget, type WidgetProps } from './use-widget';
import type { ButtonLook } from './widgets-js';

interface AmazonButtonProps extends WidgetProps, ButtonLook {
  /** Such as `profile payments:widget payments:shipping_address`. */
  scope: string;
  /** False leaves the page for Amazon's. That also happens when the popup is blocked. */
  popup?: boolean;
  /** Handed to `useRedirectLogin` after a redirect. By default, the path of this page. */
  next?: string;
  /** The result of a popup login. That of a redirect goes to `useRedirectLogin`. */
  onLogin: (result: LoginResult) => void;
}

/** The Login with Amazon and Pay with Amazon buttons. */
export function AmazonButton(props: AmazonButtonProps) {
  const { type = 'LwA', color = 'Gold', size = 'medium', language, className } = props;
  const look = { type, color, size, language };

  const ref = useWidget(props, [look], ({ payments, login, config, element, latest, onError }) => {
    // Nothing here may be awaited: a browser allows a popup only in the click itself.
    function authorization() {
      const clicked = latest();
      if (!clicked) return;
      const { scope, popup = true, next = location.pathname + location.search } = clicked;

      const redirect = () => logInByRedirect(login, { scope, next, returnUrl: config.returnUrl });
      if (!popup) return redirect();
      logInByPopup(login, scope, {
        onResult: (result) => latest()?.onLogin(result),
        onBlocked: redirect,
      });
    }

    payments.Button(element.id, config.sellerId, { ...look, authorization, onError });
  });

  return <div ref={ref} className={className} style={buttonSpace(look)} />;
}
