import type { Shopper } from '@/scripts/clients/shopper';
import type { Release } from './release';
import { buy, MUG, onCharge, PROTOCOLS, subscribe, upload } from './steps';

const PIXEL = 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
const PARCEL = { carrier: 'UPS', trackingNumber: '1Z999AA10123456784' };

/** A month of business. Gives the address of a picture that the merchant uploaded. */
export async function playHistory(release: Release, customer: Shopper): Promise<string> {
  const picture = await addProduct(release);
  await startSubscriptions(release, customer);
  for (const protocol of PROTOCOLS) await sell(release, protocol);
  await sellWithExtras(release, customer);

  await release.wait({ days: 3 });
  for (const protocol of PROTOCOLS) await takeBack(release, protocol);
  await release.wait({ days: 12 });

  await release.restart({ AMAZON_PAY_CAPTURE: 'immediate' });
  for (const protocol of PROTOCOLS) await sellCapturedAhead(release, protocol);
  await release.wait({ days: 5 });
  await customer.call('POST', `/api/subscriptions/${release.orders['v1 subscription, credit']}`, {
    action: 'change-plan',
    sku: 'CLUB-MONTHLY',
    total: '5.51',
    firstCharge: '0.00',
  });
  await release.wait({ days: 11 });
  return picture;
}

async function addProduct(release: Release): Promise<string> {
  const { src } = await upload(release, 'products/images', Buffer.from(PIXEL, 'base64'));
  const { id } = await upload(
    release,
    'products/downloads?name=glazes.txt',
    'Celadon, tenmoku, 志野.',
  );
  const sheet = `handle,title,kind,sku,price,stock,published,image,image_alt,download
    glaze-notes,Glaze Notes,digital,GLAZES,7.00,50,yes,${src},A dot,${id}`;
  await upload(release, 'products/import?apply=true', sheet.replace(/\n +/, '\n'));
  return src;
}

async function startSubscriptions(release: Release, customer: Shopper) {
  const { amazon, merchant } = release;
  for (const protocol of PROTOCOLS) {
    await subscribe(release, `${protocol} subscription, renewed`, 'SUB-250-MONTHLY');
    const number = await subscribe(
      release,
      `${protocol} subscription, past due`,
      'SUB-250-MONTHLY',
    );
    const { permissionId } = await merchant.order(number);
    const decline = { operation: 'Authorize', outcome: 'InvalidPaymentMethod' };
    await amazon.call('POST', `/_control/permissions/${permissionId}/simulations`, decline);
  }
  await subscribe(release, 'v1 subscription, credit', 'CLUB-YEARLY', customer);
  for (const [name, action] of [
    ['v2 subscription, paused', 'pause'],
    ['v1 subscription, canceled', 'cancel'],
  ] as const) {
    const number = await subscribe(release, name, 'SUB-250-MONTHLY', customer);
    await customer.manageSubscription(number, action);
  }
}

async function sell(release: Release, protocol: string) {
  const { merchant } = release;
  const order = (name: string, purchase = {}) => buy(release, `${protocol} ${name}`, purchase);

  for (const name of ['refunded by amount', 'restocked', 'refunded at Amazon', 'charged back']) {
    await merchant.ship(await order(name), PARCEL);
  }
  for (const name of ['shipped in two parcels', 'closed', 'disputed, partly shipped']) {
    await merchant.ship(await order(name), { lines: [MUG] });
  }
  await order('canceled');
  await order('authorization expired');
  await order('abandoned', { card: '2323' });
  await order('goods and a download', { goods: { 'MUG-EVERYDAY': 1, GLAZES: 1 } });
}

async function sellWithExtras(release: Release, shopper: Shopper) {
  const { merchant } = release;
  await merchant.ship(await buy(release, 'v1 extra'), { extra: '3.00' });
  await buy(release, 'v2 download alone', { goods: { 'GUIDE-POUR-OVER': 1 }, choices: {} });
  const wrapped = { shopper, choices: { giftWrap: 'kraft', deliveryOption: 'express' } };
  await merchant.ship(await buy(release, 'v2 gift wrap', wrapped));
  const reduced = { shopper, choices: { promoCode: 'WELCOME10', points: 40 } };
  await merchant.ship(await buy(release, 'v1 code and points', reduced), { lines: [MUG] });
}

async function takeBack(release: Release, protocol: string) {
  const { merchant } = release;
  const order = (name: string) => release.orders[`${protocol} ${name}`];

  await merchant.ship(order('shipped in two parcels'), PARCEL);
  await merchant.close(order('closed'));
  await merchant.cancel(order('canceled'));
  await merchant.refund(order('refunded by amount'), '5.00');
  const mug = { amount: '26.46', restock: [MUG], note: 'The wrong colour' };
  await merchant.call('POST', `/api/admin/orders/${order('restocked')}/refunds`, mug);
  await onCharge(release, order('refunded at Amazon'), 'refunds', { amount: '10.00' });
  await onCharge(release, order('charged back'), 'chargebacks', { debit: true });
  await onCharge(release, order('disputed, partly shipped'), 'chargebacks');
  await release.wait({ minutes: 1 });
}

async function sellCapturedAhead(release: Release, protocol: string) {
  const { merchant } = release;
  await buy(release, `${protocol} captured ahead`);
  const closed = await buy(release, `${protocol} captured ahead, closed`);
  const canceled = await buy(release, `${protocol} captured ahead, canceled`);
  await merchant.ship(closed, { lines: [MUG] });
  await release.wait({ minutes: 1 });
  await merchant.close(closed);
  await merchant.cancel(canceled);
}
