import { once } from 'node:events';
import { createServer } from 'node:net';
import { Shopper } from '@/scripts/clients/shopper';
import { until, type Release } from './release';
import { buy, MUG, onCharge, PROTOCOLS, shipInBulk } from './steps';

/**
 * Leaves as much undone as a shop can. It ends with Amazon failing every call, so that nothing
 * changes any more. Gives the guest who is away at Amazon, and the ids of the bulk runs.
 */
export async function playLastDay(release: Release) {
  const { amazon, merchant, orders } = release;
  await release.restart();
  for (const protocol of PROTOCOLS) {
    await buy(release, `${protocol} confirmed`);
    await buy(release, `${protocol} pre-order`, { goods: { 'TEAPOT-WOOD': 1 } });
    await buy(release, `${protocol} capture unanswered`);
    await merchant.ship(await buy(release, `${protocol} partly shipped`), { lines: [MUG] });
    await merchant.ship(await buy(release, `${protocol} refund pending`));
    await onCharge(release, await buy(release, `${protocol} on hold`), 'stop-shipment');
  }
  await buy(release, 'v1 declined', { card: '4354' });
  await buy(release, 'v1 feed held');
  await buy(release, 'v1 feed unsent');
  await release.wait({ minutes: 1 });

  await release.restart({ SMTP_URL: await startDeafMailServer() });
  const guest = await leaveForAmazon(release);
  await amazon.planFeeds({ mode: 'hold' });
  const runs = [await shipInBulk(release, orders['v1 feed held'])];
  await until(async () => (await amazon.feeds()).length > 0);

  await amazon.setFaults({ ipn: 'drop' });
  await buy(release, 'v2 mail unsent');
  for (const protocol of PROTOCOLS) {
    await buy(release, `${protocol} pending`, { card: '0701' });
    await merchant.refund(orders[`${protocol} refund pending`], '7.50');
  }

  const unanswered = ['Capture', 'CaptureCharge'].map((action) => ({ action, mode: 'drop-reply' }));
  const calls = [...unanswered, { action: '*', mode: 'error' }];
  await amazon.setFaults({ ipn: 'drop', calls });
  runs.push(await shipInBulk(release, orders['v1 feed unsent']));
  await Promise.all(
    PROTOCOLS.map((protocol) => merchant.ship(orders[`${protocol} capture unanswered`])),
  );
  // What was pending at Amazon settles now, and not at some moment of a test.
  await amazon.advanceClock(60);
  return { guest, runs };
}

/** The buyer has placed the order, and has yet to approve it on Amazon's page. */
async function leaveForAmazon({ url, amazon, orders }: Release) {
  const shopper = new Shopper(url);
  await shopper.addToCart(MUG.sku);
  const { id } = await amazon.createCheckoutSession(await shopper.redirectButton());
  const { quoteId } = await shopper.quoteRedirect({ checkoutSessionId: id });
  orders['v2 awaiting the buyer'] = (await shopper.orderRedirect(quoteId)).orderNumber;
  return { cart: shopper.cookies.get('cart'), checkoutSessionId: id };
}

/** It hangs up on every caller, so the mails' jobs stay in the queue. */
async function startDeafMailServer(): Promise<string> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `smtp://127.0.0.1:${server.address().port}`;
}
