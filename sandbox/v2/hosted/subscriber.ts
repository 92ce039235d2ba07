import type { Context } from 'hono';
import { html } from 'hono/html';
import { describeMoney } from '../../money';
import { addressAt, addressChooser } from '../../pages/buyer-choices';
import { readForm } from '../../pages/forms';
import { linkTo, renderPage } from '../../pages/layout';
import { choose, fixCard } from '../../payments/buyer-choices';
import { hasEnded } from '../../payments/constraints';
import { closePermission } from '../../payments/permissions';
import type { Permission } from '../../payments/records';
import type { Sandbox } from '../../sandbox';
import { ApiError } from '../errors';
import { recurringMetadataOf, requireChargePermission } from '../permissions';
import { cards, describeFrequency, requireCard } from './parts';

/** The page in a buyer's Amazon account where they manage one recurring payment. */
export async function manageSubscription(sandbox: Sandbox, c: Context) {
  const form = await readForm(c);
  const permission = requireChargePermission(sandbox, c.req.param('id') ?? '');
  const { id } = permission;
  if (permission.kind !== 'agreement') {
    throw new ApiError('ResourceNotFound', `${id} is not a recurring payment.`);
  }
  if (c.req.method !== 'POST') return subscriptionPage(c, permission);

  if (!hasEnded(permission)) sandbox.store.transaction(() => save(sandbox, permission, form));
  return c.redirect(linkTo(c, `/jr/your-account/ba/${id}?saved`), 303);
}

function save(sandbox: Sandbox, permission: Permission, form: Record<string, string | undefined>) {
  const { id, buyer, status } = permission;
  if (form.action === 'end') {
    closePermission(sandbox, id, 'BuyerClosed');
    return;
  }
  if (permission.needsAddress)
    choose(sandbox, id, { address: addressAt(buyer, form.address ?? '') });
  const card = requireCard(form.card);
  if (card !== permission.card || status.state === 'Suspended') fixCard(sandbox, id, card);
}

function subscriptionPage(c: Context, permission: Permission) {
  const { buyer, storeName } = permission;
  const { frequency, amount } = recurringMetadataOf(permission);
  const form = html`<form method="post" class="stack">
    ${permission.needsAddress && addressChooser(buyer, permission.address)}
    ${cards(permission.card)}
    <div class="actions">
      <button class="primary">Save changes</button>
      <button name="action" value="end">End recurring payments</button>
    </div>
  </form>`;
  const body = html`<h1>Recurring payments${storeName && ` to ${storeName}`}</h1>
    ${news(c, permission)}
    <dl class="facts">
      <dt>Buyer</dt>
      <dd>${buyer.name}</dd>
      <dt>Charged</dt>
      <dd>${describeFrequency(frequency)}${amount && `, ${describeMoney(amount)}`}</dd>
    </dl>
    ${!hasEnded(permission) && form}`;
  return renderPage(c, { title: 'Recurring payments', body });
}

function news(c: Context, permission: Permission) {
  const notice = (tone: string, text: string) =>
    html`<p class="notice ${tone}" role="status">${text}</p>`;
  if (hasEnded(permission)) return notice('warn', 'These payments have ended.');
  if (permission.status.state === 'Suspended') {
    return notice('bad', 'Your card was declined. Choose another.');
  }
  return c.req.query('saved') !== undefined && notice('good', 'Your changes are saved.');
}
