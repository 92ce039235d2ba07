import type { Context } from 'hono';
import { html } from 'hono/html';
import { findCard, TEST_CARDS } from '../buyers/cards';
import { describeAddress, describeCard } from '../pages/buyer-choices';
import { linkTo } from '../pages/layout';
import { constraintsOf, hasEnded } from '../payments/constraints';
import { chargesOf, refuseUnknown, type Permission } from '../payments/records';
import { queuedSimulationSchema } from '../payments/simulations';
import type { Sandbox } from '../sandbox';
import { chargePanel } from './charge';
import { findOwner, kindOf, totalOf } from './objects';
import {
  actionForm,
  facts,
  moment,
  objectLink,
  panel,
  selectField,
  statusBadge,
  type View,
} from './parts';

const CARDS = TEST_CARDS.map((card): [string, string] => [
  card.tail,
  `${card.tail}: ${card.effect}`,
]);

const SIMULATIONS = queuedSimulationSchema.options.flatMap(({ shape }) =>
  shape.outcome.options.map((outcome) => `${shape.operation.value}: ${outcome}`),
);

export function permissionView(sandbox: Sandbox, c: Context): View {
  const id = c.req.param('id') ?? '';
  const permission = findOwner(sandbox, id) ?? refuseUnknown(id);
  const about = (page: string) => linkTo(c, `/_console/${page}?about=${permission.id}`);
  const body = html`<p>
      Its <a href="${about('calls')}">calls</a>,
      <a href="${about('notifications')}">notifications</a> and
      <a href="${about('mails')}">mails</a>.
    </p>
    <div class="panels">
      ${panel('Details', details(c, permission))}
      ${panel('Behind the shop’s back', interventions(permission))}
    </div>
    ${chargesOf(sandbox, permission).map((charge) => chargePanel(sandbox, charge))}`;
  return { title: `${kindOf(permission)} ${permission.id}`, body };
}

function details(c: Context, permission: Permission) {
  const { buyer, address, parentId, expiresAt, simulations } = permission;
  const card = findCard(permission.card);
  const constraints = constraintsOf(permission).map((constraint) => constraint.id);
  return facts({
    State: statusBadge(permission.status),
    Constraints: constraints.join(', '),
    Total: totalOf(permission),
    Buyer: `${buyer.name}, ${buyer.email}`,
    Address: address && describeAddress(address).detail,
    Card: card && describeCard(card).title,
    'Bank challenge': permission.authentication?.state,
    'Shop’s reference': permission.sellerOrderId,
    'Shop’s note': permission.sellerNote,
    Agreement: parentId && objectLink(c, parentId),
    'Queued outcomes': simulations.map((it) => `${it.operation}: ${it.outcome}`).join(', '),
    Made: moment(permission.createdAt),
    Expires: expiresAt && moment(expiresAt),
  });
}

function interventions(permission: Permission) {
  const { id, kind, status } = permission;
  if (hasEnded(permission)) return html`<p class="muted">It has ended, and cannot change.</p>`;

  const outcomes = selectField('simulation', 'Outcome of the next call', SIMULATIONS);
  const simulate = actionForm('simulate', 'Queue', id, outcomes);
  if (status.state === 'Draft') return simulate;

  return html`${simulate}
    ${actionForm('change-card', 'Change card as the buyer', id, selectField('card', 'Card', CARDS))}
    <div class="actions">
      ${kind === 'agreement' && actionForm('end-agreement', 'End it as the buyer', id)}
      ${actionForm('close-permission', 'Close it as Amazon', id)}
    </div>`;
}
