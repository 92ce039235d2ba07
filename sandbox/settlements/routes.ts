import { createHmac } from 'node:crypto';
import { Hono } from 'hono';
import { isoTime, SECOND } from '../clock';
import { isSameSecret } from '../merchant';
import { formatAmount } from '../money';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { settlementFile } from './file';
import { findByDocument, reportFile } from './reports';
import { listSettlements, postingsIn } from './settle';

const LINK_LIFETIME = 30 * SECOND;

/** The stand-in for S3, and the controls that do what a merchant does in Seller Central. */
export function settlementRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();

  routes.get('/_documents/:id', (c) => {
    const id = c.req.param('id');
    const { Expires: expires = '', 'X-Amz-Signature': signature = '' } = c.req.query();
    const isGood =
      isSameSecret(signature, sign(sandbox, id, expires)) && sandbox.clock.now() < Number(expires);
    const report = isGood && findByDocument(sandbox, id);
    if (report) return reportFile(sandbox, report);
    const error = '<Code>AccessDenied</Code><Message>The link is wrong or has expired.</Message>';
    return c.body(`<Error>${error}</Error>`, 403, { 'content-type': 'application/xml' });
  });

  routes.get('/_control/settlements', (c) => {
    const settlements = listSettlements(sandbox).map((settlement) => ({
      id: settlement.id,
      startsAt: isoTime(settlement.startsAt),
      endsAt: isoTime(settlement.endsAt),
      currencyCode: settlement.currency,
      balance: formatAmount(settlement.balance, settlement.currency),
      bankReference: settlement.bankReference,
    }));
    return c.json({ settlements });
  });
  routes.get('/_control/settlements/:id', (c) => downloadSettlement(sandbox, c.req.param('id')));

  return routes;
}

export function downloadSettlement(sandbox: Sandbox, id: string): Response {
  const settlement = listSettlements(sandbox).find((each) => each.id === id);
  if (!settlement) throw new Refusal('InvalidTransactionId', `There is no settlement ${id}.`);
  return settlementFile(sandbox, settlement, postingsIn(sandbox, id));
}

export function documentLink(sandbox: Sandbox, origin: string, id: string): string {
  const expires = String(sandbox.clock.now() + LINK_LIFETIME);
  return `${origin}/_documents/${id}?Expires=${expires}&X-Amz-Signature=${sign(sandbox, id, expires)}`;
}

function sign({ merchant }: Sandbox, id: string, expires: string): string {
  return createHmac('sha256', merchant.secretKey).update(`${id} ${expires}`).digest('hex');
}
