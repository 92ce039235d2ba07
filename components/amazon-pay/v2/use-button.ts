import { FILLED, useDrawing } from '../use-drawing';
import {
  loadCheckoutJs,
  type AmazonPay,
  type ButtonLook,
  type ButtonSettings,
} from './checkout-js';
import { useCheckoutConfig } from './provider';

export interface ButtonProps extends ButtonLook {
  /** The script did not load, a callback threw, or Amazon reported a fault. For logs. */
  onError?: (error: Error) => void;
  className?: string;
}

interface Tools<Props> {
  pay: AmazonPay;
  selector: string;
  /** What every kind of button tells Amazon. */
  settings: ButtonSettings;
  publicKeyId: string;
  latest: () => Props | undefined;
}

/** A button fills its container. Amazon's least height is kept free, so that nothing shifts. */
export const BUTTON_SPACE = { ...FILLED, minHeight: 45 };

/** `useDrawing` for the buttons of checkout.js. */
export function useButton<Props extends ButtonProps>(
  props: Props,
  identity: unknown[],
  draw: (tools: Tools<Props>) => void,
) {
  const { scriptUrl, publicKeyId, ...merchant } = useCheckoutConfig();
  const { placement, buttonColor = 'Gold', checkoutLanguage = merchant.checkoutLanguage } = props;
  const settings = { ...merchant, placement, buttonColor, checkoutLanguage };

  return useDrawing({
    props,
    identity: [scriptUrl, publicKeyId, settings, ...identity],
    load: () => loadCheckoutJs(scriptUrl),
    draw: (pay, { id }, latest) => draw({ pay, selector: `#${id}`, settings, publicKeyId, latest }),
    onFailure: (error) => props.onError?.(toError(error)),
  });
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
