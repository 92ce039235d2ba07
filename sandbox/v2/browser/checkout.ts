import { drawButton, findElement } from './button';
import { renderJSButton } from './buy-now-button';
import { sandboxUrl, serialize, signout, type ButtonConfig, type Price } from './config';

interface ChangeAction {
  amazonCheckoutSessionId: string;
  changeAction: string;
}

const changeUrls = new WeakMap<HTMLElement, URL>();

function renderButton(selector: string, config: ButtonConfig) {
  let current = config;
  let onClick = () => initCheckout(current);

  const purpose = config.productType === 'SignIn' ? 'signIn' : 'pay';
  drawButton(selector, config, purpose).addEventListener('click', () => onClick());

  return {
    onClick(listener: () => void) {
      onClick = listener;
    },
    initCheckout(late: ButtonConfig) {
      initCheckout({ ...current, ...late });
    },
    updateButtonInfo(estimatedOrderAmount: Price) {
      current = { ...current, estimatedOrderAmount };
    },
  };
}

function initCheckout(config: ButtonConfig) {
  const button = serialize(config);
  if (config.productType === 'SignIn') {
    location.assign(sandboxUrl('checkout/sign-in', { button }));
    return;
  }

  // A payload can outgrow a URL. As at Amazon, the shop's policy must allow this form's target.
  const form = Object.assign(document.createElement('form'), {
    method: 'post',
    action: sandboxUrl('checkout/start').href,
    acceptCharset: 'utf-8',
    hidden: true,
  });
  form.append(Object.assign(document.createElement('input'), { name: 'button', value: button }));
  document.body.append(form);
  form.submit();
}

/** Binding an element again replaces its action. */
function bindChangeAction(selector: string, change: ChangeAction) {
  const { amazonCheckoutSessionId, changeAction } = change;
  if (changeAction !== 'changeAddress' && changeAction !== 'changePayment') {
    throw new Error('amazon.Pay: changeAction must be changeAddress or changePayment.');
  }
  const element = findElement(selector);
  changeUrls.set(element, sandboxUrl('checkout/choose', { amazonCheckoutSessionId, changeAction }));
  element.addEventListener('click', followChangeUrl);
}

function followChangeUrl(this: HTMLElement, event: Event) {
  event.preventDefault();
  const url = changeUrls.get(this);
  if (url) location.assign(url);
}

const Pay = { renderButton, renderJSButton, initCheckout, bindChangeAction, signout };
Object.assign(window, { amazon: { Pay } });
