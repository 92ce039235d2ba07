'use client';

import { useEffect, useRef } from 'react';
import type { Price } from './buy-now-cart';
import type { ButtonHandle, ProductType, SignedPayload } from './checkout-js';
import { BUTTON_SPACE, toError, useButton, type ButtonProps } from './use-button';

interface CheckoutButtonProps extends ButtonProps {
  productType?: ProductType;
  /** Not binding. Leave it out for a recurring payment. */
  estimatedOrderAmount?: Price;
  /** Asks the server for the payload, at the click, so it is never stale. Null stays on the page. */
  sign: () => Promise<SignedPayload | null>;
}

/** The Amazon Pay button of a redirect checkout. */
export function CheckoutButton(props: CheckoutButtonProps) {
  const { productType = 'PayAndShip', estimatedOrderAmount, className } = props;
  const handleRef = useRef<ButtonHandle>(null);

  const ref = useButton(
    props,
    [productType],
    ({ pay, selector, settings, publicKeyId, latest }) => {
      const options = { ...settings, publicKeyId, productType, estimatedOrderAmount };
      const handle = pay.renderButton(selector, options);
      handleRef.current = handle;

      let signing = false;
      async function start() {
        if (signing) return;
        signing = true;
        try {
          const signed = await latest()?.sign();
          if (signed && latest()) handle.initCheckout({ createCheckoutSessionConfig: signed });
        } catch (error) {
          latest()?.onError?.(toError(error));
        } finally {
          signing = false;
        }
      }
      handle.onClick(() => void start());
    },
  );

  const { amount, currencyCode } = estimatedOrderAmount ?? {};
  useEffect(() => {
    if (amount && currencyCode) handleRef.current?.updateButtonInfo({ amount, currencyCode });
  }, [amount, currencyCode]);

  return <div ref={ref} className={className} style={BUTTON_SPACE} />;
}
