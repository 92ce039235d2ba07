import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { z } from 'zod';
import { JsonClient } from '../scripts/clients/json-client';
import { freePort } from '../scripts/stack/ports';
import { Server } from '../scripts/stack/server';
import { installOutside } from './outside-package';

const answer = z.object({
  data: z.object({ order: z.object({ state: z.string() }) }),
});

/** The peer: Vendure on SQLite with durable writes, paid by its in-process dummy handler. */
export async function withVendure<T>(
  work: (peer: { name: string; pid?: number; checkOut: () => Promise<void> }) => Promise<T>,
): Promise<T> {
  const modules = installOutside('@vendure/core', '3.7.3');
  const folder = mkdtempSync(join(tmpdir(), 'vendure-'));
  const port = await freePort();
  const server = new Server({
    name: 'peer',
    url: `http://127.0.0.1:${port}`,
    healthPath: '/health',
    args: ['bench/vendure/server.cjs'],
    env: {
      ...process.env,
      NODE_ENV: 'production',
      // It shares our build of the SQLite driver.
      NODE_PATH: [modules, resolve('node_modules')].join(delimiter),
      VENDURE_DISABLE_TELEMETRY: 'true',
      PORT: String(port),
      DATABASE_FILE: join(folder, 'vendure.db'),
    },
  });
  try {
    // The first start fills the database. The one that is measured has not done that work.
    await server.start();
    await server.kill();
    await server.start();
    let guests = 0;
    return await work({
      name: 'Vendure',
      pid: server.pid,
      checkOut: () => checkOut(server.url, guests++),
    });
  } finally {
    await server.kill();
    rmSync(folder, { recursive: true });
  }
}

async function checkOut(url: string, guest: number): Promise<void> {
  const steps = [
    `addItemToOrder(productVariantId: ${1 + (guest % 20)}, quantity: 1)`,
    `setCustomerForOrder(input: {firstName: "Test", lastName: "Buyer", emailAddress: "guest${guest}@example.com"})`,
    'setOrderShippingAddress(input: {streetLine1: "1 Example Street", postalCode: "10001", countryCode: "US"})',
    'setOrderShippingMethod(shippingMethodId: [1])',
    'transitionOrderToState(state: "ArrangingPayment")',
    'addPaymentToOrder(input: {method: "dummy", metadata: {}})',
  ];
  let client = new JsonClient(url);
  let state = '';
  for (const step of steps) {
    const query = `mutation { order: ${step} { ... on Order { state totalWithTax } } }`;
    const { headers, reply } = await client.send('POST', '/shop-api', { query });
    const token = headers['vendure-auth-token'];
    if (token) client = new JsonClient(url, String(token));
    ({ state } = answer.parse(reply).data.order);
  }
  if (state !== 'PaymentSettled') throw new Error(`Vendure's order ended in ${state}`);
}
