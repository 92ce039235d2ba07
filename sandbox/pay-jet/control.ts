import { Hono } from 'hono';
import { z } from 'zod';
import { readJson } from '../control/requests';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { accountSchema } from './account';
import { batches, processBatch, receiveBatch } from './batches';
import { actions, payments, totalsOf } from './records';

const batchFile = z.strictObject({ name: z.string(), content: z.string() });

/** What the merchant would do or see in the gateway's back office, or ask of its support. */
export function payJetControlRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();

  routes.get('/account', (c) => c.json(sandbox.payJet));
  routes.patch('/account', async (c) => {
    return c.json(Object.assign(sandbox.payJet, await readJson(c, accountSchema.partial())));
  });

  routes.get('/payments/:id', (c) => {
    const id = c.req.param('id');
    const payment = payments.find(sandbox, id) ?? payments.where(sandbox, 'orderId', id)[0];
    if (!payment) throw new Refusal('InvalidTransactionId', `The gateway has no payment ${id}.`);
    const history = actions.where(sandbox, 'payId', payment.id);
    return c.json({ ...payment, totals: totalsOf(sandbox, payment), actions: history });
  });

  routes.get('/batches', (c) => c.json({ batches: batches.latest(sandbox, 200) }));
  routes.post('/batches', async (c) => c.json(receiveBatch(sandbox, await readJson(c, batchFile))));
  routes.post('/batches/:id/process', (c) => c.json(processBatch(sandbox, c.req.param('id'))));

  return routes;
}
