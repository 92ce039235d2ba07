import { loadScript } from '../load-script';
import type { Price } from './buy-now-cart';
import type { BuyNowHandlers, BuyNowSessionConfig } from './buy-now-events';

export interface CheckoutConfig {
  /** The address of checkout.js, which decides the region. */
  scriptUrl: string;
  merchantId: string;
  publicKeyId: string;
  ledgerCurrency: string;
  sandbox: boolean;
  /** For the buttons that name none. */
  checkoutLanguage?: ButtonLook['checkoutLanguage'];
}

/** A payload that the server has signed. Pass it on untouched. */
export interface SignedPayload {
  payloadJSON: string;
  signature: string;
  algorithm: string;
  publicKeyId: string;
}

export interface ButtonLook {
  placement: 'Home' | 'Product' | 'Cart' | 'Checkout' | 'Other';
  buttonColor?: 'Gold' | 'LightGray' | 'DarkGray';
  checkoutLanguage?: 'en_US' | 'en_GB' | 'de_DE' | 'fr_FR' | 'it_IT' | 'es_ES' | 'ja_JP';
}

export type ProductType = 'PayAndShip' | 'PayOnly';
export type ChangeAction = 'changeAddress' | 'changePayment';

export type ButtonSettings = Omit<CheckoutConfig, 'scriptUrl' | 'publicKeyId'> & ButtonLook;

export interface ButtonHandle {
  onClick(listener: () => void): void;
  initCheckout(options: { createCheckoutSessionConfig: SignedPayload }): void;
  updateButtonInfo(estimatedOrderAmount: Price): void;
}

export interface AmazonPay {
  renderButton(
    selector: string,
    options: ButtonSettings & {
      publicKeyId: string;
      productType: ProductType | 'SignIn';
      estimatedOrderAmount?: Price;
      signInConfig?: SignedPayload;
    },
  ): ButtonHandle;
  renderJSButton(
    selector: string,
    options: ButtonSettings &
      BuyNowHandlers & {
        productType: ProductType;
        estimatedOrderAmount?: Price;
        checkoutSessionConfig: BuyNowSessionConfig;
        onError: (event: { message: string }) => void;
      },
  ): void;
  bindChangeAction(
    selector: string,
    options: { amazonCheckoutSessionId: string; changeAction: ChangeAction },
  ): void;
  signout(): void;
}

/** Loads checkout.js if this document has not yet, and gives `amazon.Pay`. */
export async function loadCheckoutJs(scriptUrl: string): Promise<AmazonPay> {
  await loadScript(scriptUrl, (script, onReady) => script.addEventListener('load', onReady));
  // Cast here and not declared on Window, since Widgets.js gives `amazon` another shape.
  return (window as unknown as { amazon: { Pay: AmazonPay } }).amazon.Pay;
}

/** Signs the buyer out of Amazon Pay, so that the next checkout asks who they are. */
export async function signOut({ scriptUrl }: CheckoutConfig): Promise<void> {
  const pay = await loadCheckoutJs(scriptUrl);
  pay.signout();
}
