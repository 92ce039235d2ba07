import { drawButton } from './button';
import { requireKeys, sandboxUrl, serialize, type ButtonConfig, type Price } from './config';
import type { HandlerCall, HandlerName } from './messages';

type BuyNowConfig = ButtonConfig & {
  checkoutSessionConfig?: object;
} & Partial<Record<HandlerName, (event: object) => unknown>>;

export function renderJSButton(selector: string, config: BuyNowConfig) {
  requireKeys(config, [
    'checkoutSessionConfig',
    'onInitCheckout',
    'onCompleteCheckout',
    'onCancel',
    'onError',
  ]);
  let current = config;
  let popup: Window | null = null;

  drawButton(selector, config, 'buyNow').addEventListener('click', () => {
    if (popup && !popup.closed) popup.focus();
    else popup = openPopup(current);
  });

  return {
    updateButtonInfo(estimatedOrderAmount: Price) {
      current = { ...current, estimatedOrderAmount };
    },
  };
}

function openPopup(config: BuyNowConfig) {
  const url = sandboxUrl('checkout/buy-now', { button: serialize(config) });
  const popup = window.open(url, '_blank', 'popup,width=560,height=820');
  if (popup) serve(popup, url.origin, config);
  else config.onError?.({ message: 'The browser blocked the Amazon Pay window.' });
  return popup;
}

/** Runs the shop's handlers for the popup until the buyer pays, cancels or closes it. */
function serve(popup: Window, origin: string, config: BuyNowConfig) {
  // No event tells a page that its popup has been closed.
  const watch = setInterval(() => {
    if (popup.closed) finish({ handler: 'onCancel', event: {} });
  }, 200);

  function finish({ handler, event }: HandlerCall) {
    clearInterval(watch);
    removeEventListener('message', onMessage);
    popup.close();
    config[handler]?.(event);
  }

  function onMessage(message: MessageEvent<HandlerCall>) {
    if (message.source !== popup || message.origin !== origin) return;
    const { handler } = message.data;
    if (handler === 'onCompleteCheckout' || handler === 'onCancel') finish(message.data);
    else void answer(config, message.data).then((json) => message.ports[0]?.postMessage(json));
  }

  addEventListener('message', onMessage);
}

/** The handler's answer as JSON: `null` where the shop has no such handler. */
async function answer(config: BuyNowConfig, { handler, event }: HandlerCall) {
  const run = config[handler];
  try {
    return JSON.stringify(run ? ((await run(event)) ?? {}) : null);
  } catch (error) {
    reportError(error);
    return JSON.stringify({ status: 'error', reasonCode: 'unknownError' });
  }
}
