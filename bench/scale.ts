import assert from 'node:assert/strict';
import { JsonClient } from '../scripts/clients/json-client';
import type { Stack } from '../scripts/stack/temporary';
import { copyOrder, copyProduct } from './copies';
import { round, underLoad } from './load';
import { checkOut, settle, SKU, withShop } from './shop';

const UNSETTLED = 20;

/** The median time of four everyday things, in a large shop and in one a tenth of its size. */
export async function benchScale(): Promise<void> {
  const small = await measure(10_000, 1_000);
  const large = await measure(100_000, 10_000);
  console.table(
    [...large].map(([name, time]) => {
      const before = small.get(name) ?? NaN;
      return {
        name,
        'a tenth, ms': round(before, 1),
        'full size, ms': round(time, 1),
        '×': round(time / before, 2),
      };
    }),
  );
}

function measure(orders: number, products: number): Promise<Map<string, number>> {
  return withShop(async (stack, database) => {
    await stack.merchant.ship(await checkOut(stack, 'v1'));
    await settle(stack);
    copyOrder(database, String(database.prepare('select id from orders').pluck().get()), orders);
    copyProduct(database, 'demo-hand-grinder', products);

    const admin = await logInAsAdmin(stack);
    const times = new Map<string, number>();
    async function time(name: string, turn: () => Promise<unknown>) {
      await underLoad(turn, { clients: 1, seconds: 3 });
      times.set(name, (await underLoad(turn, { clients: 1, seconds: 3 })).p50);
    }
    await time('Search', () => admin.call('GET', '/api/products?q=mug'));
    await time('Order list', () => admin.call('GET', '/admin/orders'));
    await time('Checkout', () => checkOut(stack, 'v1'));

    // Orders whose card was declined stay unsettled, so every pass has the same work to do.
    for (let count = 0; count < UNSETTLED; count++) {
      const shopper = stack.newShopper();
      await shopper.addToCart(SKU);
      await assert.rejects(shopper.payWithWidgets(stack.control, { card: '3434' }), {
        status: 402,
      });
    }
    await settle(stack);
    await time('Reconciler pass', () => stack.merchant.reconcile());
    return times;
  });
}

/** Sends the login form as a browser without JavaScript would. */
async function logInAsAdmin({ shop, settings }: Stack): Promise<JsonClient> {
  const admin = new JsonClient(shop.url);
  const page = await admin.call<string>('GET', '/admin/login');
  const form = new FormData();
  for (const [, name = '', value = ''] of page.matchAll(
    /<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g,
  )) {
    form.set(name, value.replaceAll('&quot;', '"'));
  }
  form.set('password', settings.adminPassword);
  const reply = await fetch(`${shop.url}/admin/login`, {
    method: 'POST',
    body: form,
    redirect: 'manual',
  });
  const [, name = '', value = ''] =
    /^([^=]+)=([^;]+)/.exec(reply.headers.get('set-cookie') ?? '') ?? [];
  admin.cookies.set(name, value);
  return admin;
}
