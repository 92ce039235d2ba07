import { html } from 'hono/html';
import { findCard } from '../buyers/cards';
import { addressChooser, cardChooser, describeAddress, describeCard } from '../pages/buyer-choices';
import { choiceSummary } from '../pages/choices';
import type { Html } from '../pages/layout';
import type { Permission } from '../payments/records';
import type { Drawing, WidgetRequest } from './messages';

const HEADINGS = {
  AddressBook: 'Delivery address',
  Wallet: 'Payment method',
  Consent: 'Future payments',
};

export async function drawWidget(permission: Permission, request: WidgetRequest): Promise<Drawing> {
  const views = { AddressBook: addressBook, Wallet: wallet, Consent: consent };
  const { body, selected } = views[request.widget](permission, request);
  const markup = await html`<div class="heading">
      <h1>${HEADINGS[request.widget]}</h1>
      <small>Local sandbox</small>
    </div>
    ${body}`;
  return {
    contractId: permission.id,
    markup: markup.toString(),
    selected: request.readOnly ? undefined : selected,
  };
}

function addressBook({ buyer, address }: Permission, request: WidgetRequest) {
  const current = address ? describeAddress(address) : notChosen('address');
  const body = arrange(request, choiceSummary(current), addressChooser(buyer, address));
  return { body, selected: current.detail };
}

/** After a decline no card is selected, so the shop hears nothing until the buyer picks again. */
function wallet({ card, cardDeclined }: Permission, request: WidgetRequest) {
  const usable = cardDeclined ? undefined : findCard(card);
  const declined = cardDeclined && `The card ending in ${card} was declined.`;
  const current = usable ? describeCard(usable) : notChosen('card');
  // A collapsed widget has no room for a notice above its button.
  const summary = choiceSummary(declined ? { ...current, detail: declined } : current);
  const notice =
    declined &&
    !request.collapsible &&
    !request.readOnly &&
    html`<p class="notice warn">${declined}</p>`;
  const body = html`${notice} ${arrange(request, summary, cardChooser(usable?.tail ?? ''))}`;
  return { body, selected: usable?.tail };
}

function consent(permission: Permission, request: WidgetRequest) {
  const body = html`<div class="list">
    <label class="choice">
      <input type="checkbox" ${permission.consent && 'checked'} ${request.readOnly && 'disabled'} />
      Let this shop charge my selected card for future purchases and payments
    </label>
  </div>`;
  return { body, selected: String(permission.consent) };
}

function arrange({ readOnly, collapsible }: WidgetRequest, current: Html, chooser: Html) {
  if (readOnly) return html`<div class="current read-only">${current}</div>`;
  const pager = html`<div class="pager" hidden>
    <button hidden></button><button hidden></button>
  </div>`;
  if (!collapsible)
    return html`<div class="list">${chooser}</div>
      ${pager}`;
  return html`<div class="current collapsed-only">
      ${current}<button class="change">Change</button>
    </div>
    <div class="list expanded-only">${chooser}</div>
    ${pager}
    <button class="done primary expanded-only">Done</button>`;
}

function notChosen(what: string) {
  return { title: `No ${what} selected`, detail: 'Choose one to continue.' };
}
