import type { Context } from 'hono';
import { html } from 'hono/html';
import { describeMoney } from '../money';
import { linkTo } from '../pages/layout';
import type { Sandbox } from '../sandbox';
import { listSettlements } from '../settlements/settle';
import { LATEST, moment, table, type View } from './parts';

export function settlementsView(sandbox: Sandbox, c: Context): View {
  const rows = listSettlements(sandbox)
    .slice(-LATEST)
    .reverse()
    .map(({ id, startsAt, endsAt, balance, currency, bankReference }) => [
      html`<a href="${linkTo(c, `/_console/settlements/${id}`)}" download>Download ${id}</a>`,
      moment(startsAt),
      moment(endsAt),
      describeMoney({ amount: balance, currency }),
      bankReference ?? 'Nothing paid',
    ]);
  const headings = ['Report', 'From (UTC)', 'Until (UTC)', 'Balance', 'Bank reference'];
  const whenEmpty = 'Nothing is settled yet. Capture a payment, and move the clock on by 16 days.';
  return { title: 'Settlements', body: table('Settlements', headings, rows, whenEmpty) };
}
