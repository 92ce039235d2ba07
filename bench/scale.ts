import { JsonClient } from '../scripts/clients/json-client';
import type { Stack } from '../scripts/stack/temporary';
import { copyOrder, copyProduct } from './copies';
import { inRounds, round, underLoad, withPeakMemory } from './load';
import { checkOut, settle, SKU, withShop } from './shop';

const UNSETTLED = 20;

interface Shop {
  pid?: number;
  tasks: Record<string, () => Promise<unknown>>;
}

/** These read every entry, so it is the time for each that should stay the same. */
const BOOKS = {
  'Books, all time': '/admin/books?from=',
  'Books export': '/api/admin/books/export',
};

/** The median time of everyday things, in a large shop and in one a tenth of its size. */
export function benchScale(): Promise<void> {
  return withFilledShop(10_000, 1_000, (small) =>
    withFilledShop(100_000, 10_000, async (large) => {
      const rows = [];
      for (const name of Object.keys(large.tasks)) {
        const turns = [small, large].flatMap(({ tasks }) => tasks[name] ?? []);
        for (const turn of turns) await underLoad(turn, { clients: 1, seconds: 5 });
        const loads = await inRounds(
          turns.map((turn) => () => underLoad(turn, { clients: 1, seconds: 1 })),
        );
        const [before = NaN, after = NaN] = loads.map(({ p50 }) => p50);
        rows.push({
          name: name in BOOKS ? `${name} (× for each row)` : name,
          'a tenth, ms': round(before, 1),
          'full size, ms': round(after, 1),
          '×': round(after / before / (name in BOOKS ? 10 : 1), 2),
        });
      }
      console.table(rows);
      console.table({
        'a tenth': await exportMemory(small),
        'full size': await exportMemory(large),
      });
    }),
  );
}

async function exportMemory({ pid, tasks }: Shop) {
  const exportBooks = async () => void (await tasks['Books export']?.());
  const { mebibytes } = await withPeakMemory(pid, () =>
    underLoad(exportBooks, { clients: 1, seconds: 10 }),
  );
  return { 'MiB while exporting the books': round(mebibytes) };
}

function withFilledShop(orders: number, products: number, work: (shop: Shop) => Promise<void>) {
  return withShop(async (stack, database) => {
    await stack.merchant.ship(await checkOut(stack));
    await settle(stack);
    copyOrder(database, String(database.prepare('select id from orders').pluck().get()), orders);
    copyProduct(database, 'demo-hand-grinder', products);
    await stack.shop.restart();

    // Orders that the buyer never approves stay unsettled, so every pass has the same work to do.
    for (let count = 0; count < UNSETTLED; count++) {
      const shopper = stack.newShopper();
      await shopper.addToCart(SKU);
      const { id } = await stack.control.createCheckoutSession(await shopper.redirectButton());
      await shopper.orderRedirect((await shopper.quoteRedirect({ checkoutSessionId: id })).quoteId);
    }
    await settle(stack);

    const admin = await logInAsAdmin(stack);
    const books = Object.entries(BOOKS).map(
      ([name, path]) => [name, () => admin.call('GET', path)] as const,
    );
    const tasks = {
      ...Object.fromEntries(books),
      'Order list': () => admin.call('GET', '/admin/orders'),
      'Reconciler pass': () => stack.merchant.reconcile(),
      Checkout: () => checkOut(stack),
    };
    await work({ pid: stack.shop.pid, tasks });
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
