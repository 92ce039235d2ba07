import { requireKeys, type ButtonConfig } from './config';

type Purpose = 'pay' | 'buyNow' | 'signIn';

const ENGLISH = {
  pay: 'Pay with Amazon Pay',
  buyNow: 'Buy now with Amazon Pay',
  signIn: 'Sign in with Amazon',
};

const LABELS: Record<string, Record<Purpose, string>> = {
  en_US: ENGLISH,
  en_GB: ENGLISH,
  de_DE: {
    pay: 'Mit Amazon Pay bezahlen',
    buyNow: 'Jetzt mit Amazon Pay kaufen',
    signIn: 'Mit Amazon anmelden',
  },
  fr_FR: {
    pay: 'Payer avec Amazon Pay',
    buyNow: 'Acheter avec Amazon Pay',
    signIn: 'Se connecter avec Amazon',
  },
  it_IT: {
    pay: 'Paga con Amazon Pay',
    buyNow: 'Acquista ora con Amazon Pay',
    signIn: 'Accedi con Amazon',
  },
  es_ES: {
    pay: 'Pagar con Amazon Pay',
    buyNow: 'Comprar ya con Amazon Pay',
    signIn: 'Iniciar sesión con Amazon',
  },
  ja_JP: {
    pay: 'Amazon Payで支払う',
    buyNow: 'Amazon Payで今すぐ購入',
    signIn: 'Amazonでサインイン',
  },
};

const COLOURS: Record<string, Partial<CSSStyleDeclaration>> = {
  Gold: { background: '#f5cd54', color: '#17222e', borderColor: '#9a7612' },
  LightGray: { background: '#eef1f4', color: '#17222e', borderColor: '#7b8998' },
  DarkGray: { background: '#2b3642', color: '#ffffff', borderColor: '#75859a' },
};

const BUTTON_STYLE = {
  display: 'grid',
  placeContent: 'center',
  boxSizing: 'border-box',
  width: '100%',
  minHeight: '48px',
  padding: '4px 16px',
  border: '1px solid',
  borderRadius: '8px',
  font: '600 15px/1.25 system-ui, sans-serif',
  cursor: 'pointer',
};

/** Styles go through the CSSOM, which a shop's Content Security Policy does not restrict. */
export function drawButton(selector: string, config: ButtonConfig, purpose: Purpose) {
  requireKeys(config, ['merchantId', 'ledgerCurrency', 'placement']);
  const { checkoutLanguage = 'en_US', buttonColor = 'Gold' } = config;

  const caption = document.createElement('small');
  caption.lang = 'en';
  caption.textContent = 'Local sandbox';
  caption.style.font = '400 11px/1.25 system-ui, sans-serif';

  const button = document.createElement('button');
  button.type = 'button';
  button.lang = checkoutLanguage.replace('_', '-');
  button.append(lookUp(LABELS, checkoutLanguage, 'checkoutLanguage')[purpose], caption);
  Object.assign(button.style, BUTTON_STYLE, lookUp(COLOURS, buttonColor, 'buttonColor'));

  // Amazon's script measures the container once, and a hidden one has no width to go by.
  const container = findElement(selector);
  if (container.getClientRects().length === 0) button.style.width = '200px';
  container.replaceChildren(button);
  return button;
}

export function findElement(selector: string) {
  const element = document.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`amazon.Pay: no element matches ${selector}.`);
  return element;
}

function lookUp<Value>(table: Record<string, Value>, key: string, setting: string) {
  const value = table[key];
  if (value) return value;
  throw new Error(`amazon.Pay: ${setting} must be one of ${Object.keys(table).join(', ')}.`);
}
