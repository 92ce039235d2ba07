import type { HandlerCall, PopupReply } from './messages';

// The Buy Now popup. The sandbox decides what happens; this carries messages between it and the
// shop's page, where the handlers run.

const HANDLER_TIME_LIMIT = 30_000;

// The DOM's types leave the opener untyped.
const shopWindow = window.opener as Window | null;

const form = document.querySelector('form');
const controls = document.querySelector('fieldset');
if (form && controls) run(form, controls);

function run(form: HTMLFormElement, controls: HTMLFieldSetElement) {
  const shop = form.dataset.shop ?? '';

  async function step(action: string, focused?: HTMLInputElement) {
    const fields = Object.fromEntries(new FormData(form));
    controls.disabled = true;
    try {
      let reply = await post({ action, fields });
      if (reply.ask) reply = await post({ action, fields, answer: await ask(shop, reply.ask) });
      if (reply.tell) shopWindow?.postMessage(reply.tell, shop);
      // Without a form the checkout is over, and the shop's page closes this window.
      if (!reply.form) return shopWindow ? undefined : window.close();
      controls.innerHTML = reply.form;
    } catch (error) {
      showFailure(controls, error);
    }
    controls.disabled = false;
    restoreFocus(controls, focused);
  }

  form.addEventListener('change', ({ target }) => {
    const priced = ['address', 'deliveryOption', 'isGiftPurchase', 'giftWrap'];
    if (target instanceof HTMLInputElement && priced.includes(target.name)) {
      void step('change', target);
    }
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void step(event.submitter?.getAttribute('value') ?? 'pay');
  });
  void step('change');
}

async function post(step: object): Promise<PopupReply> {
  const response = await fetch(location.href, { method: 'POST', body: JSON.stringify(step) });
  if (!response.ok) throw new Error(`The sandbox answered ${response.status}.`);
  // The sandbox's own reply, built from this same type.
  return response.json() as Promise<PopupReply>;
}

/** Resolves to the handler's answer as JSON. */
function ask(shop: string, call: HandlerCall) {
  const { port1, port2 } = new MessageChannel();
  return new Promise<string>((resolve) => {
    const giveUp = () => resolve(JSON.stringify({ status: 'error', reasonCode: 'unknownError' }));
    port1.onmessage = ({ data }: MessageEvent<string>) => resolve(data);
    setTimeout(giveUp, shopWindow ? HANDLER_TIME_LIMIT : 0);
    shopWindow?.postMessage(call, shop, [port2]);
  });
}

function showFailure(controls: HTMLElement, error: unknown) {
  const notice = Object.assign(document.createElement('p'), {
    className: 'notice bad',
    role: 'alert',
    tabIndex: -1,
    textContent: `That did not work. Close this window and start again. ${String(error)}`,
  });
  controls.replaceChildren(notice);
}

/** The form has been replaced, and a keyboard user must not lose their place in it. */
function restoreFocus(controls: HTMLElement, before?: HTMLInputElement) {
  const same = [...controls.querySelectorAll('input')].find(
    ({ name, value }) => name === before?.name && value === before.value,
  );
  (controls.querySelector<HTMLElement>('[role=alert]') ?? same)?.focus();
}
