import type { Context } from 'hono';
import { html } from 'hono/html';
import { linkTo, type Html } from '../pages/layout';
import type { Status } from '../payments/records';
import type { ActionName } from './actions';

export interface View {
  title: string;
  body: Html;
}

export type Cell = Html | string | number | null | undefined;

/** How many rows a list shows. */
export const LATEST = 100;

const TONES: Record<string, string> = {
  Open: 'good',
  Completed: 'good',
  delivered: 'good',
  Pending: 'warn',
  Suspended: 'warn',
  retrying: 'warn',
  Declined: 'bad',
  Canceled: 'bad',
  failed: 'bad',
  dropped: 'bad',
};

export function badge(text: string | number, tone = TONES[text]) {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function statusBadge({ state, reasonCode }: Status<string>) {
  return html`${badge(state)} ${reasonCode}`;
}

export function moment(time: number | string) {
  const iso = new Date(time).toISOString();
  return html`<time datetime="${iso}">${iso.slice(0, 19).replace('T', ' ')}</time>`;
}

export function objectLink(c: Context, id: string) {
  return html`<a href="${linkTo(c, `/_console/objects/${id}`)}"><code>${id}</code></a>`;
}

export function table(name: string, headings: string[], rows: Cell[][], whenEmpty: string) {
  if (rows.length === 0) return html`<p class="card muted">${whenEmpty}</p>`;
  return html`<div class="table" role="region" aria-label="${name}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (cells) =>
            html`<tr>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** Leaves out the facts that have no value. */
export function facts(entries: Record<string, Cell>) {
  const known = Object.entries(entries).filter(([, value]) => Boolean(value));
  return html`<dl class="facts">
    ${known.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

export function panel(heading: string, body: Html) {
  return html`<section class="card stack">
    <h2>${heading}</h2>
    ${body}
  </section>`;
}

export function disclosure(summary: string, ...texts: string[]) {
  return html`<details>
    <summary>${summary}</summary>
    ${texts.map((text) => html`<pre>${text}</pre>`)}
  </details>`;
}

export function searchForm(label: string, value = '') {
  return html`<form class="actions" role="search">
    ${textField('about', label, value)}<button>Search</button>
  </form>`;
}

/** Posts to the page that it is on. `id` names what the action is done to. */
export function actionForm(action: ActionName, label: string, id = '', ...fields: Html[]) {
  return html`<form method="post" class="actions">
    <input type="hidden" name="id" value="${id}" />
    ${fields}<button name="action" value="${action}">${label}</button>
  </form>`;
}

export function textField(name: string, label: string, value = '') {
  return html`<label class="field">${label}<input name="${name}" value="${value}" /></label>`;
}

/** An option is its own label, or a pair of value and label. */
export function selectField(
  name: string,
  label: string,
  options: readonly (string | [string, string])[],
  selected?: string,
) {
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  return html`<label class="field">
    ${label}
    <select name="${name}">
      ${pairs.map(
        ([value, text]) =>
          html`<option value="${value}" ${value === selected && 'selected'}>${text}</option>`,
      )}
    </select>
  </label>`;
}
