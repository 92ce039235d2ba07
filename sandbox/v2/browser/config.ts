export interface Price {
  amount: string;
  currencyCode: string;
}

/** What checkout.js itself reads of a button's config. The hosted pages check all of it. */
export interface ButtonConfig {
  merchantId?: string;
  ledgerCurrency?: string;
  placement?: string;
  productType?: string;
  checkoutLanguage?: string;
  buttonColor?: string;
  estimatedOrderAmount?: Price;
  signInConfig?: object;
}

const SIGNED_OUT = 'amazon-pay-sandbox-signed-out';

// The script can only learn its own address while it first runs.
const script = document.currentScript;
const scriptUrl = script instanceof HTMLScriptElement ? script.src : location.href;

/** An address beside checkout.js, which may be served under a path prefix. */
export function sandboxUrl(path: string, query: Record<string, string> = {}) {
  const url = new URL(path, scriptUrl);
  url.search = new URLSearchParams(query).toString();
  return url;
}

export function requireKeys<Config>(config: Config, keys: (keyof Config & string)[]) {
  const absent = keys.filter((key) => !config[key]);
  if (absent.length > 0) throw new Error(`amazon.Pay: the config needs ${absent.join(', ')}.`);
}

/** A shop's page cannot reach the sandbox's cookie, so the news travels with the next click. */
export function signout() {
  localStorage.setItem(SIGNED_OUT, 'true');
}

/** The config as the hosted pages take it. Handlers, being functions, stay behind. */
export function serialize(config: ButtonConfig) {
  return JSON.stringify({ ...config, origin: location.origin, signedOut: takeSignedOut() });
}

function takeSignedOut() {
  try {
    const signedOut = localStorage.getItem(SIGNED_OUT) !== null;
    localStorage.removeItem(SIGNED_OUT);
    return signedOut;
  } catch {
    // A browser that blocks storage must still be able to pay.
    return false;
  }
}
