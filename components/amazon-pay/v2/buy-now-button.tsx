'use client';

import type { Price } from './buy-now-cart';
import type {
  BuyNowHandlers,
  BuyNowSessionConfig,
  CompleteCheckoutEvent,
  Refusal,
} from './buy-now-events';
import type { ProductType } from './checkout-js';
import { BUTTON_SPACE, toError, useButton, type ButtonProps } from './use-button';

interface BuyNowButtonProps extends ButtonProps, BuyNowHandlers {
  productType?: ProductType;
  /** Not binding, and read only when the button is drawn. */
  estimatedOrderAmount?: Price;
  checkoutSessionConfig: BuyNowSessionConfig;
}

const FAILED: Refusal = { status: 'error', reasonCode: 'unknownError' };

/** Opens Amazon's one-page checkout. Keep it mounted meanwhile: the handlers run in this page. */
export function BuyNowButton(props: BuyNowButtonProps) {
  const { productType = 'PayAndShip', estimatedOrderAmount, checkoutSessionConfig } = props;

  // Amazon asks only the handlers that it was given.
  const asksAddress = Boolean(props.onShippingAddressSelection);
  const asksDelivery = Boolean(props.onDeliveryOptionSelection);
  const asksGiftWrap = Boolean(props.onGiftWrapOptionSelection);

  const identity = [productType, checkoutSessionConfig, asksAddress, asksDelivery, asksGiftWrap];
  const ref = useButton(props, identity, ({ pay, selector, settings, latest }) => {
    /** The popup waits for an answer, so a handler that throws or is gone must still give one. */
    function answer<Event, Answer>(
      pick: (handlers: BuyNowHandlers) => ((event: Event) => Answer | Promise<Answer>) | undefined,
    ) {
      return async (event: Event) => {
        const handlers = latest();
        const handler = handlers && pick(handlers);
        try {
          return handler ? await handler(event) : FAILED;
        } catch (error) {
          latest()?.onError?.(toError(error));
          return FAILED;
        }
      };
    }

    const complete = answer((on) => on.onCompleteCheckout);
    pay.renderJSButton(selector, {
      ...settings,
      productType,
      estimatedOrderAmount,
      checkoutSessionConfig,
      onInitCheckout: answer((on) => on.onInitCheckout),
      ...(asksAddress && {
        onShippingAddressSelection: answer((on) => on.onShippingAddressSelection),
      }),
      ...(asksDelivery && {
        onDeliveryOptionSelection: answer((on) => on.onDeliveryOptionSelection),
      }),
      ...(asksGiftWrap && {
        onGiftWrapOptionSelection: answer((on) => on.onGiftWrapOptionSelection),
      }),
      // Amazon's documentation spells this field both ways.
      onCompleteCheckout: (event: CompleteCheckoutEvent & { freeform?: string }) =>
        complete({ ...event, freeForm: event.freeForm ?? event.freeform }),
      onCancel: () => latest()?.onCancel(),
      onError: ({ message }) => latest()?.onError?.(new Error(message)),
    });
  });

  return <div ref={ref} className={props.className} style={BUTTON_SPACE} />;
}
