import { html } from 'hono/html';
import { describeMoney } from '../money';
import { CHARGEBACK_REASONS, chargebacksOf, outcomeOf, stateOf } from '../payments/chargebacks';
import { capturedAmount } from '../payments/limits';
import {
  refunds,
  type Charge,
  type Chargeback,
  type Status,
  type Transaction,
} from '../payments/records';
import type { Sandbox } from '../sandbox';
import {
  actionForm,
  badge,
  moment,
  panel,
  selectField,
  statusBadge,
  table,
  textField,
} from './parts';

const CHARGEBACK_BADGES: Record<ReturnType<typeof outcomeOf>, [text: string, tone: string]> = {
  open: ['Received', 'warn'],
  won: ['Won', 'good'],
  lost: ['Lost', 'bad'],
};

/** An authorization with its capture and refunds. Checkout v2 shows the first two as one charge. */
export function chargePanel(sandbox: Sandbox, charge: Charge) {
  const { id, capture, currency } = charge;
  const rows = [row('Authorization', charge.authorizationId, charge)];
  if (capture) rows.push(row('Capture', id, capture));
  for (const refund of refunds.where(sandbox, 'chargeId', id)) {
    rows.push(row('Refund', refund.id, refund));
  }
  for (const chargeback of chargebacksOf(charge)) {
    const amount = describeMoney({ amount: chargeback.amount, currency });
    const state = html`${badge(...CHARGEBACK_BADGES[outcomeOf(chargeback)])}
    ${stateOf(chargeback).state}: ${chargeback.reason}`;
    rows.push(['Chargeback', code(chargeback.id), state, amount, '', moment(chargeback.createdAt)]);
  }
  const headings = ['Step', 'Id', 'State', 'Amount', 'Shop’s reference', 'Made'];
  const steps = table(`Steps of ${id}`, headings, rows, '');
  return panel(`Charge ${id}`, html`${steps} ${interventions(charge)}`);
}

function row(
  step: string,
  id: string,
  it: Transaction & { status: Status<string>; createdAt: number },
) {
  const { status, referenceId, createdAt } = it;
  return [
    step,
    code(id),
    statusBadge(status),
    describeMoney(it),
    code(referenceId),
    moment(createdAt),
  ];
}

function code(text: string) {
  return html`<code>${text}</code>`;
}

function interventions(charge: Charge) {
  const { id, status } = charge;
  const warn = actionForm('stop-shipment', 'Warn against shipping', id);
  if (capturedAmount(charge) > 0) {
    const amount = textField('amount', 'Amount (empty for the rest)');
    const part = textField('amount', 'Part disputed (empty for the rest)');
    const open = chargebacksOf(charge).filter((chargeback) => !chargeback.resolution);
    const reason = selectField('reason', 'Reason', CHARGEBACK_REASONS);
    return html`${actionForm('refund', 'Refund in Seller Central', id, amount)}
    ${actionForm('chargeback', 'Raise a chargeback', id, part, reason)} ${open.map(resolveForm)}
    ${chargebacksOf(charge).map(moveForm)} ${warn}`;
  }
  if (status.state !== 'Open') return undefined;
  return html`<div class="actions">
    ${actionForm('close-charge', 'Close the authorization as Amazon', id)} ${warn}
  </div>`;
}

function resolveForm({ id }: Chargeback) {
  const outcome = selectField('outcome', `Outcome of ${id.slice(-7)}`, [
    ['won', 'The merchant wins'],
    ['lost', 'The merchant loses'],
  ]);
  return actionForm('resolve-chargeback', 'Resolve the chargeback', id, outcome);
}

const MOVES: Partial<Record<string, [state: string, label: string]>> = {
  ActionRequired: ['UnderReview', 'Take it under review'],
  UnderReview: ['ActionRequired', 'Ask for more evidence'],
  Resolved: ['Closed', 'Close it'],
};

function moveForm(chargeback: Chargeback) {
  const { id } = chargeback;
  const move = MOVES[stateOf(chargeback).state];
  if (!move) return undefined;
  const state = selectField('state', `Next step of ${id.slice(-7)}`, [move]);
  return actionForm('move-chargeback', 'Move the chargeback', id, state);
}
