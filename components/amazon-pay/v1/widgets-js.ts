import { loadScript } from '../load-script';
import type { AmazonError } from './errors';

export interface WidgetsConfig {
  /** The address of Widgets.js, which decides region and environment. */
  scriptUrl: string;
  sellerId: string;
  clientId: string;
  /** The page that runs `useRedirectLogin`. It must be an Allowed Return URL at Amazon. */
  returnUrl: string;
}

export interface AuthorizeResponse {
  access_token?: string;
  error?: string;
}

export interface AmazonLogin {
  setClientId(clientId: string): void;
  setUseCookie(useCookie: boolean): void;
  setSandboxMode(isSandbox: boolean): void;
  setRegion(region: 'NA' | 'EU' | 'APAC'): void;
  authorize(
    options: { scope: string; popup?: boolean; state?: string; interactive?: 'never' },
    next: string | ((response: AuthorizeResponse) => void),
  ): void;
  logout(): void;
}

/** Which getters are there depends on the widget and the callback. */
export interface Contract {
  getAmazonOrderReferenceId?(): string;
  getAmazonBillingAgreementId?(): string;
  /** The text `'true'` or `'false'`, and both are truthy. */
  getConsentStatus?(): string | boolean;
}

type Listener = (contract?: Contract) => void;

export type Design =
  | { designMode: 'responsive' }
  | {
      designMode: 'smartphoneCollapsible' | 'smartphoneNonCollapsible';
      padding?: string;
      /** For the one that does not collapse. Amazon requires it, so the components fill it in. */
      size?: { height: string };
    }
  | { size: { width: string; height: string } };

export interface WidgetOptions {
  sellerId: string;
  scope?: string;
  design?: Design;
  displayMode?: 'Edit' | 'Read';
  agreementType?: 'BillingAgreement';
  amazonOrderReferenceId?: string;
  amazonBillingAgreementId?: string;
  presentmentCurrency?: string;
  useAmazonAddressBook?: boolean;
  onOrderReferenceCreate?: Listener;
  onBillingAgreementCreate?: Listener;
  onReady?: Listener;
  onAddressSelect?: Listener;
  onPaymentSelect?: Listener;
  onConsent?: Listener;
  onSignIn?: Listener;
  onError: (error: AmazonError) => void;
}

export interface ButtonLook {
  type?: 'LwA' | 'Login' | 'PwA' | 'Pay' | 'A' | 'EditOrUpdate';
  color?: 'Gold' | 'LightGray' | 'DarkGray';
  size?: 'small' | 'medium' | 'large' | 'x-large';
  /** In the EU and the UK only. */
  language?: 'en-GB' | 'de-DE' | 'fr-FR' | 'it-IT' | 'es-ES';
}

export interface ConfirmationFlow {
  success(): void;
  error(): void;
}

interface OffAmazonPayments {
  Button(
    elementId: string,
    sellerId: string,
    options: ButtonLook & { authorization: () => void; onError: (error: AmazonError) => void },
  ): void;
  Widgets: Record<
    'AddressBook' | 'Wallet' | 'Consent' | 'Button',
    new (options: WidgetOptions) => { bind(elementId: string): void }
  >;
  initConfirmationFlow(
    sellerId: string,
    id: string,
    callback: (flow: ConfirmationFlow) => void,
  ): void;
}

interface Globals {
  amazon: { Login: AmazonLogin };
  OffAmazonPayments: OffAmazonPayments;
  onAmazonLoginReady: () => void;
  onAmazonPaymentsReady: () => void;
}

export interface WidgetsJs {
  login: AmazonLogin;
  payments: OffAmazonPayments;
}

/** By the folder of Widgets.js. */
const LOGIN_REGIONS: Record<string, 'EU' | 'APAC'> = {
  uk: 'EU',
  gbp: 'EU',
  de: 'EU',
  eur: 'EU',
  jp: 'APAC',
};

/** Loads Widgets.js if this document has not yet, and gives what it defines. */
export async function loadWidgetsJs({ scriptUrl, clientId }: WidgetsConfig): Promise<WidgetsJs> {
  // Cast here and not declared on Window, since checkout.js gives `amazon` another shape.
  const globals = window as unknown as Globals;

  function setUpLogin() {
    const { Login } = globals.amazon;
    Login.setClientId(clientId);
    // Widgets.js sets these two only as it draws, and a silent login comes before that.
    const folder = scriptUrl.replace(/.*OffAmazonPayments/i, '');
    Login.setSandboxMode(folder.includes('/sandbox/'));
    Login.setRegion(LOGIN_REGIONS[folder.split('/')[1] ?? ''] ?? 'NA');
    // After a redirect login, the cookie is the only place where the widgets find their token.
    Login.setUseCookie(true);
  }

  // The script calls these two hooks once in its life. Later callers share the promise instead.
  await loadScript(scriptUrl, (_script, onReady) => {
    globals.onAmazonLoginReady = setUpLogin;
    globals.onAmazonPaymentsReady = onReady;
  });
  // The first hook is skipped if `amazon.Login` was there already, and the cookie may be new.
  setUpLogin();
  return { login: globals.amazon.Login, payments: globals.OffAmazonPayments };
}
