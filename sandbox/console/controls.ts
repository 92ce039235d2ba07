import { html } from 'hono/html';
import type { Sandbox } from '../sandbox';
import { faultsSchema } from '../traffic/faults';
import { QUOTA_MODES } from '../traffic/quotas';
import { WIDGET_ERROR_CODES } from '../widgets/messages';
import { TIME_UNITS } from './actions';
import { actionForm, moment, panel, selectField, table, textField, type View } from './parts';

const CALL_FAULTS = faultsSchema.shape.calls.unwrap().element.shape.mode.options;
const DELIVERY_MODES = faultsSchema.shape.ipn.unwrap().options;

export function controlsView(sandbox: Sandbox): View {
  const body = html`<div class="panels">
      ${panel('Clock', clock(sandbox))} ${panel('Notifications', delivery(sandbox))}
      ${panel('Quotas', quotas(sandbox))} ${panel('Widgets', widgets())}
    </div>
    ${panel('Faults in calls', callFaults(sandbox))}`;
  return { title: 'Controls', body };
}

function clock(sandbox: Sandbox) {
  const count = textField('count', 'Move it on by', '1');
  const unit = selectField('unit', 'Unit', Object.keys(TIME_UNITS), 'hours');
  return html`<p class="muted">It is ${moment(sandbox.clock.now())} UTC. It never moves back.</p>
    ${actionForm('advance-clock', 'Advance', '', count, unit)}`;
}

function delivery({ faults, config }: Sandbox) {
  const mode = selectField('ipn', 'Delivery', DELIVERY_MODES, faults.inForce.ipn);
  return html`<p class="muted">They go to <code>${config.ipnUrl}</code>.</p>
    ${actionForm('set-delivery', 'Set delivery', '', mode)}`;
}

function quotas(sandbox: Sandbox) {
  const mode = selectField('mode', 'Limits', QUOTA_MODES, sandbox.quotas.mode);
  return html`<p class="muted">Throttle calls at Amazon’s sandbox or live rates.</p>
    ${actionForm('set-quotas', 'Switch quotas', '', mode)}`;
}

function widgets() {
  const code = selectField('code', 'Error code', WIDGET_ERROR_CODES);
  return html`<p class="muted">The next widget that is drawn fails, once.</p>
    ${actionForm('fail-widget', 'Fail the next widget', '', code)}`;
}

function callFaults({ faults }: Sandbox) {
  const inForce = faults.inForce.calls.filter((fault) => fault.times !== 0);
  const rows = inForce.map(({ action, mode, times }) => [action, mode, times ?? 'Until cleared']);
  const fields = [
    textField('call', 'Call (* for any)', '*'),
    selectField('mode', 'Fault', CALL_FAULTS),
    textField('times', 'Times (empty for always)', '1'),
  ];
  return html`${actionForm('add-fault', 'Inject', '', ...fields)}
  ${table('Faults in force', ['Call', 'Fault', 'Times left'], rows, 'No fault is in force.')}
  ${rows.length > 0 && actionForm('clear-faults', 'Clear all faults')}`;
}
