import type { Context } from 'hono';
import { html } from 'hono/html';
import { deliveries } from '../ipn/deliveries';
import { describeMoney } from '../money';
import { mails } from '../payments/mails';
import type { Sandbox } from '../sandbox';
import { sessions } from '../v2/sessions/sessions';
import { findOwner } from './objects';
import {
  actionForm,
  badge,
  disclosure,
  LATEST,
  moment,
  objectLink,
  searchForm,
  statusBadge,
  table,
  type Cell,
  type View,
} from './parts';

const MENTIONING = 'WHERE instr(json, ?) ORDER BY rowid DESC LIMIT ?';

/** Checkout v2's sessions. One has a charge permission only once the shop has completed it. */
export function sessionsView(sandbox: Sandbox, c: Context): View {
  const rows = sessions
    .select(sandbox, MENTIONING, sought(c), LATEST)
    .map((session) => [
      moment(session.createdAt),
      html`<code>${session.id}</code>`,
      html`${statusBadge(session.status)} ${session.approved && 'Approved by the buyer'}`,
      session.buyer?.name,
      session.settings.paymentDetails?.chargeAmount &&
        describeMoney(session.settings.paymentDetails.chargeAmount),
      session.chargePermissionId && objectLink(c, session.chargePermissionId),
    ]);
  const headings = ['Made', 'Session', 'State', 'Buyer', 'Amount', 'Charge permission'];
  return logView(c, 'Sessions', headings, rows);
}

export function callsView(sandbox: Sandbox, c: Context): View {
  const rows = sandbox.calls
    .list({ about: sought(c), limit: LATEST })
    .map((call) => [
      moment(call.at),
      `${call.action} (${call.protocol})`,
      html`${badge(call.status ?? 'No answer', call.status && call.status < 400 ? 'good' : 'bad')}
      ${call.fault && `Injected: ${call.fault}`}`,
      disclosure('Request and reply', call.request, call.response),
    ]);
  return logView(c, 'Calls', ['When', 'Call', 'Status', 'Content'], rows);
}

export function notificationsView(sandbox: Sandbox, c: Context): View {
  const rows = deliveries
    .select(sandbox, MENTIONING, sought(c), LATEST)
    .map((delivery) => [
      moment(delivery.publishedAt),
      disclosure(`${delivery.type} (${delivery.protocol})`, indent(delivery.message)),
      findOwner(sandbox, delivery.objectId) ? objectLink(c, delivery.objectId) : delivery.objectId,
      html`${badge(delivery.state)} ${delivery.lastResult}`,
      delivery.attempts,
      actionForm('resend', 'Resend', delivery.id),
    ]);
  const headings = ['When', 'Message', 'About', 'Delivery', 'Attempts', 'Action'];
  return logView(c, 'Notifications', headings, rows);
}

/** What Amazon would have mailed to buyers. */
export function mailsView(sandbox: Sandbox, c: Context): View {
  const rows = mails
    .select(sandbox, MENTIONING, sought(c), LATEST)
    .map((mail) => [
      moment(mail.at),
      mail.to,
      objectLink(c, mail.permissionId),
      disclosure(mail.subject, mail.text),
    ]);
  return logView(c, 'Mails', ['When', 'To', 'About', 'Mail'], rows);
}

function logView(c: Context, title: string, headings: string[], rows: Cell[][]): View {
  const whenEmpty = sought(c) ? 'None mentions that.' : `No ${title.toLowerCase()} yet.`;
  const body = html`${searchForm('An id or any other text', sought(c))}
  ${table(title, headings, rows, whenEmpty)}`;
  return { title, body };
}

function sought(c: Context) {
  return c.req.query('about')?.trim() ?? '';
}

function indent(json: string) {
  return JSON.stringify(JSON.parse(json), null, 2);
}
