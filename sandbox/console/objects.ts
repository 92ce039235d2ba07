import type { Context } from 'hono';
import { html } from 'hono/html';
import { describeMoney } from '../money';
import { permissions, type Permission } from '../payments/records';
import type { Sandbox } from '../sandbox';
import { LATEST, moment, objectLink, searchForm, statusBadge, table, type View } from './parts';

const KINDS = {
  v1: { order: 'Order reference', agreement: 'Billing agreement' },
  v2: { order: 'Charge permission', agreement: 'Recurring charge permission' },
};

export function kindOf({ protocol, kind }: Permission) {
  return KINDS[protocol === 'v2' ? 'v2' : 'v1'][kind];
}

export function totalOf({ total, currency }: Permission) {
  return total === null ? undefined : describeMoney({ amount: total, currency });
}

/** The id of an authorization, capture or refund starts with the id of its order. */
export function findOwner(sandbox: Sandbox, id: string) {
  const permission = permissions.find(sandbox, id.replace(/-[A-Z]\d{6}$/, ''));
  if (!permission?.implicit || !permission.parentId) return permission;
  return permissions.get(sandbox, permission.parentId);
}

export function objectsView(sandbox: Sandbox, c: Context): View {
  const about = c.req.query('about')?.trim();
  const rows = search(sandbox, about).map((permission) => [
    objectLink(c, permission.id),
    `${kindOf(permission)} (${permission.protocol})`,
    statusBadge(permission.status),
    permission.buyer.name,
    permission.sellerOrderId,
    totalOf(permission),
    moment(permission.createdAt),
  ]);
  const headings = ['Id', 'Kind', 'State', 'Buyer', 'Shop’s reference', 'Total', 'Made'];
  const whenEmpty = about ? 'Nothing has that id.' : 'Nothing yet. Start a checkout in the shop.';
  const body = html`${searchForm('Amazon’s id or the shop’s reference', about)}
  ${table('Objects', headings, rows, whenEmpty)}`;
  return { title: 'Objects', body };
}

function search(sandbox: Sandbox, about?: string) {
  if (about) {
    const owner = findOwner(sandbox, about);
    return owner ? [owner] : permissions.where(sandbox, 'sellerOrderId', about, LATEST);
  }
  const newest = "WHERE NOT json ->> 'implicit' ORDER BY rowid DESC LIMIT ?";
  return permissions.select(sandbox, newest, LATEST);
}
