import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterEach, beforeAll } from 'vitest';
import { POST } from '@/app/api/pay-jet/notify/route';
import type { OrderRecord } from '@/lib/orders/order-record';
import type { Faults } from '@/scripts/clients/sandbox-control';
import { useSandbox } from '../sandbox';

/** A German shop on the gateway, which takes the gateway's notifications by its real route. */
export function useGatewayShop(env = {}) {
  const url = `http://127.0.0.1:${process.env.PORT}`;
  const sandbox = useSandbox({
    seed: true,
    env: { AMAZON_PAY_GATEWAY: 'pay-jet', AMAZON_PAY_REGION: 'de', APP_URL: url, ...env },
  });
  const received: string[] = [];

  beforeAll(async () => {
    const server = createServer(async (request, response) => {
      const body = await buffer(request);
      received.push(body.toString());
      const forwarded = new Request(url + request.url, { method: 'POST', body });
      response.writeHead((await POST(forwarded, { params: Promise.resolve({}) })).status).end();
    });
    await once(server.listen(Number(process.env.PORT), '127.0.0.1'), 'listening');
    return () => server.close().closeAllConnections();
  });
  afterEach(() => sandbox.control.payJet.setAccount({ authorizationTimeout: 0 }));

  return {
    sandbox,
    received,

    /** The gateway forgets every ReqID too, so nothing but the shop can prevent a second payment. */
    breakOnce: (
      action: string,
      mode: Faults['calls'][number]['mode'],
      ipn: Faults['ipn'] = 'drop',
    ) =>
      sandbox.control.setFaults({
        calls: [{ action, mode, times: 1 }],
        ipn,
        forgetReferences: true,
      }),

    /** What the gateway has carried out for the order, oldest first. */
    async actionsOf({ payment }: Pick<OrderRecord, 'payment'>, call?: string) {
      const { actions } = await sandbox.control.payJet.payment(payment.permission.amazonId);
      return actions.filter((action) => action.call === (call ?? action.call));
    },
  };
}
