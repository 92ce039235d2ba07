import type { Choices } from '@/scripts/clients/replies';
import { Shopper } from '@/scripts/clients/shopper';
import { until, type Release } from './release';

// What buyers, the merchant and Amazon do to the release.

export const PROTOCOLS = ['v1', 'v2'] as const;
export const MUG = { sku: 'MUG-EVERYDAY', quantity: 1 };
const GOODS = { 'MUG-EVERYDAY': 2, 'FILTERS-100': 1 };

interface Purchase {
  goods?: Record<string, number>;
  card?: string;
  choices?: Choices;
  shopper?: Shopper;
}

/** Places an order, by the protocol that begins its name, and gives its number. */
export async function buy(release: Release, name: string, purchase: Purchase = {}) {
  const { amazon, orders } = release;
  const { goods = GOODS, card, choices, shopper = new Shopper(release.url) } = purchase;
  for (const [sku, quantity] of Object.entries(goods)) await shopper.addToCart(sku, quantity);
  if (name.startsWith('v2') && !choices) {
    return (orders[name] = await shopper.payWithRedirect(amazon, { card }));
  }
  if (name.startsWith('v2')) {
    return (orders[name] = await shopper.payWithBuyNow(amazon, { card }, choices));
  }
  const { id, accessToken } = await amazon.createOrderReference({ card });
  const { quoteId } = await shopper.quoteWidgets({ orderReferenceId: id, accessToken, ...choices });
  const { reply } = await shopper.send('POST', '/api/checkout/widgets/orders', { quoteId });
  // The reply to a decline names no order. Amazon has its number.
  const { sellerOrderId } = (await amazon.ledger()).find((entry) => entry.permissionId === id);
  return (orders[name] = reply.orderNumber ?? sellerOrderId);
}

export async function subscribe(release: Release, name: string, sku: string, shopper?: Shopper) {
  shopper ??= new Shopper(release.url);
  await shopper.addToCart(sku);
  const choice = sku.startsWith('CLUB') ? { address: null } : {};
  return (release.orders[name] = name.startsWith('v1')
    ? await shopper.subscribeWithWidgets(release.amazon, choice)
    : await shopper.subscribeWithRedirect(release.amazon, choice));
}

export async function logIn({ url, amazon }: Release): Promise<Shopper> {
  const shopper = new Shopper(url);
  const button = await shopper.call('POST', '/api/auth/sign-in', {});
  const { returnUrl } = await amazon.call('POST', '/_control/buyer-tokens', button);
  await shopper.send('GET', returnUrl);
  return shopper;
}

/** Posts the back office's form as a browser without scripts would. */
export async function logInAdmin({ url }: Release, password: string): Promise<void> {
  const page = await (await fetch(`${url}/admin/login`)).text();
  const body = new FormData();
  for (const [, name, value = ''] of page.matchAll(/name="(\$ACTION[^"]*)"(?: value="(.*?)")?/g)) {
    body.set(name, value.replaceAll('&quot;', '"'));
  }
  body.set('password', password);
  await fetch(`${url}/admin/login`, { method: 'POST', body, redirect: 'manual' });
}

export async function upload({ url, merchant }: Release, path: string, body: string | Buffer) {
  const headers = { authorization: `Bearer ${merchant.token}` };
  const response = await fetch(`${url}/api/admin/${path}`, { method: 'POST', headers, body });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response.json();
}

/** Has Amazon, or the merchant in Seller Central, do something to the order's last charge. */
export async function onCharge(release: Release, number: string, action: string, body = {}) {
  const { permissionId } = await release.merchant.order(number);
  const { charges } = await release.amazon.call('GET', `/_control/permissions/${permissionId}`);
  await release.amazon.call('POST', `/_control/charges/${charges.at(-1).id}/${action}`, body);
}

/** Uploads a warehouse's file that ships the order, and starts it. */
export async function shipInBulk({ merchant }: Release, number: string): Promise<string> {
  const id = await merchant.uploadBulk(
    `order,action,carrier,tracking\n${number},ship,UPS,1Z${number}`,
  );
  await until(async () => (await merchant.bulkProgress(id)).status === 'preview');
  await merchant.startBulk(id);
  await until(async () => (await merchant.order(number)).shipments.length > 0);
  return id;
}
