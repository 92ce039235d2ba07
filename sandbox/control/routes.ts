import { Hono } from 'hono';
import { z } from 'zod';
import { DAY, SECOND } from '../clock';
import { deliveries, listDeliveries, resendDelivery } from '../ipn/deliveries';
import { payJetControlRoutes } from '../pay-jet/control';
import { readLedger } from '../payments/ledger';
import { mails } from '../payments/mails';
import type { Sandbox } from '../sandbox';
import { advanceClock } from '../timers';
import { faultsSchema } from '../traffic/faults';
import { PAYMENT_FAULTS } from '../traffic/payment-faults';
import { QUOTA_MODES } from '../traffic/quotas';
import { amazonRoutes } from './amazon-routes';
import { buyerRoutes } from './buyer-routes';
import { parseInput, readJson } from './requests';

const TEN_YEARS_IN_SECONDS = (3653 * DAY) / SECOND;

const advance = z.strictObject({ advanceSeconds: z.number().min(0).max(TEN_YEARS_IN_SECONDS) });
const quotas = z.strictObject({ mode: z.enum(QUOTA_MODES) });
const paymentFault = z.object({ id: z.string(), fault: z.enum(PAYMENT_FAULTS) });
const listing = z.object({
  limit: z.coerce.number().int().min(1).max(5000).default(200),
  action: z.string().optional(),
  about: z.string().optional(),
});

export function controlRoutes(sandbox: Sandbox): Hono {
  const routes = new Hono();

  routes.get('/merchant', (c) => c.json({ ...sandbox.merchant, publicKey: undefined }));
  routes.get('/ledger', (c) => c.json({ payments: readLedger(sandbox) }));

  routes.get('/clock', async (c) => {
    const isKnown = c.req.query('knownOffset') === String(sandbox.clock.read().offsetSeconds);
    if (isKnown) await sandbox.clock.nextAdvance();
    return c.json(sandbox.clock.read());
  });
  routes.post('/clock', async (c) => {
    await advanceClock(sandbox, (await readJson(c, advance)).advanceSeconds);
    return c.json(sandbox.clock.read());
  });

  routes.get('/faults', (c) => c.json(sandbox.faults.inForce));
  routes.put('/faults', async (c) => {
    sandbox.faults.inForce = await readJson(c, faultsSchema);
    return c.json(sandbox.faults.inForce);
  });

  routes.on(['PUT', 'DELETE'], '/permissions/:id/faults/:fault', (c) => {
    const { id, fault } = parseInput(paymentFault, c.req.param());
    const isPlanted = c.req.method === 'PUT';
    if (isPlanted) sandbox.paymentFaults.plant(fault, id);
    else sandbox.paymentFaults.clear(fault, id);
    return c.json({ isPlanted });
  });

  routes.get('/quotas', (c) => c.json({ mode: sandbox.quotas.mode }));
  routes.put('/quotas', async (c) => {
    sandbox.quotas.switchTo((await readJson(c, quotas)).mode);
    return c.json({ mode: sandbox.quotas.mode });
  });

  routes.get('/calls', (c) => {
    return c.json({ calls: sandbox.calls.list(parseInput(listing, c.req.query())) });
  });
  routes.get('/mails', (c) => {
    return c.json({ mails: mails.latest(sandbox, parseInput(listing, c.req.query()).limit) });
  });
  routes.get('/ipns', (c) => {
    return c.json({ ipns: listDeliveries(sandbox, parseInput(listing, c.req.query())) });
  });
  routes.post('/ipns/:id/resend', async (c) => {
    const delivery = resendDelivery(sandbox, c.req.param('id'));
    await sandbox.courier.idle();
    return c.json(deliveries.find(sandbox, delivery.id) ?? delivery);
  });

  routes.route('/pay-jet', payJetControlRoutes(sandbox));
  return routes.route('/', buyerRoutes(sandbox)).route('/', amazonRoutes(sandbox));
}
