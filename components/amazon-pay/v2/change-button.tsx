'use client';

import { useEffect, useEffectEvent, useId, useState, type ComponentProps } from 'react';
import { loadCheckoutJs, type ChangeAction } from './checkout-js';
import { useCheckoutConfig } from './provider';
import { toError } from './use-button';

interface ChangeButtonProps extends Omit<ComponentProps<'button'>, 'id' | 'type' | 'onError'> {
  checkoutSessionId: string;
  changeAction: ChangeAction;
  onError?: (error: Error) => void;
}

/** A button of your own that reopens Amazon's chooser. The buyer returns to the review page. */
export function ChangeButton(props: ChangeButtonProps) {
  // Amazon offers no way to unbind, so another session or action gets another element.
  return <BoundButton key={props.checkoutSessionId + props.changeAction} {...props} />;
}

function BoundButton({ checkoutSessionId, changeAction, onError, ...button }: ChangeButtonProps) {
  const { scriptUrl } = useCheckoutConfig();
  const id = useId();
  const [bound, setBound] = useState(false);
  const report = useEffectEvent((error: unknown) => onError?.(toError(error)));

  useEffect(() => {
    if (bound) return;
    let active = true;

    loadCheckoutJs(scriptUrl)
      .then((pay) => {
        if (!active) return;
        const options = { amazonCheckoutSessionId: checkoutSessionId, changeAction };
        pay.bindChangeAction(`#${CSS.escape(id)}`, options);
        setBound(true);
      })
      .catch((error: unknown) => active && report(error));

    return () => {
      active = false;
    };
  }, [bound, scriptUrl, id, checkoutSessionId, changeAction]);

  return <button {...button} id={id} type="button" disabled={!bound || button.disabled} />;
}
