import { Hono } from 'hono';
import { z } from 'zod';
import { closeCharge } from '../payments/authorizations';
import {
  CHARGEBACK_MOVES,
  CHARGEBACK_OUTCOMES,
  CHARGEBACK_REASONS,
  moveChargeback,
  raiseChargeback,
  resolveChargeback,
} from '../payments/chargebacks';
import { refundInSellerCentral, stopShipment } from '../payments/interventions';
import { readPermission } from '../payments/ledger';
import { closePermission } from '../payments/permissions';
import { queuedSimulationSchema, queueSimulation } from '../payments/simulations';
import type { Sandbox } from '../sandbox';
import { readJson } from './requests';

const refund = z.strictObject({ amount: z.string().optional() });
const chargeback = refund.extend({
  reason: z.enum(CHARGEBACK_REASONS).optional(),
  debit: z.boolean().optional(),
});
const move = z.strictObject({ state: z.enum(CHARGEBACK_MOVES) });
const resolution = z.strictObject({ outcome: z.enum(CHARGEBACK_OUTCOMES) });

/** What Amazon, a bank or the merchant's staff would do behind the shop's back. */
export function amazonRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();
  const { store } = sandbox;

  routes.get('/permissions/:id', (c) => c.json(readPermission(sandbox, c.req.param('id'))));

  routes.post('/permissions/:id/simulations', async (c) => {
    const simulation = await readJson(c, queuedSimulationSchema);
    return c.json(queueSimulation(sandbox, c.req.param('id'), simulation));
  });

  routes.post('/permissions/:id/close', (c) => {
    const id = c.req.param('id');
    return c.json(store.transaction(() => closePermission(sandbox, id, 'AmazonClosed')));
  });

  routes.post('/charges/:id/close', (c) => {
    const id = c.req.param('id');
    return c.json(store.transaction(() => closeCharge(sandbox, id, 'AmazonClosed')));
  });

  routes.post('/charges/:id/stop-shipment', (c) => {
    return c.json(store.transaction(() => stopShipment(sandbox, c.req.param('id'))));
  });

  routes.post('/charges/:id/refunds', async (c) => {
    const { amount } = await readJson(c, refund);
    const id = c.req.param('id');
    return c.json(store.transaction(() => refundInSellerCentral(sandbox, id, amount)));
  });

  routes.post('/charges/:id/chargebacks', async (c) => {
    const options = await readJson(c, chargeback);
    return c.json(store.transaction(() => raiseChargeback(sandbox, c.req.param('id'), options)));
  });

  routes.post('/chargebacks/:id/move', async (c) => {
    const { state } = await readJson(c, move);
    return c.json(store.transaction(() => moveChargeback(sandbox, c.req.param('id'), state)));
  });

  routes.post('/chargebacks/:id/resolve', async (c) => {
    const { outcome } = await readJson(c, resolution);
    return c.json(store.transaction(() => resolveChargeback(sandbox, c.req.param('id'), outcome)));
  });

  return routes;
}
