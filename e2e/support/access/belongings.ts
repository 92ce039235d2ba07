import { randomUUID } from 'node:crypto';
import { request } from '@playwright/test';
import type { Shopper } from '@/scripts/clients/shopper';
import type { Stack } from '@/scripts/stack/temporary';

export type Belongings = Awaited<ReturnType<typeof acquireBelongings>>;

export const MUG = 'MUG-EVERYDAY';
const COFFEE = 'SUB-250-MONTHLY';

export const HOME = {
  name: 'Olive Testowner',
  addressLine1: '1 Private Lane',
  city: 'Seattle',
  stateOrRegion: 'WA',
  postalCode: '98101',
  countryCode: 'US',
  phoneNumber: '206-555-0100',
};

/** A visitor who is logged in to a new account. */
export async function newCustomer({ control, newShopper, shop }: Stack): Promise<Shopper> {
  const scopes = ['profile', 'payments:widget'];
  const { accessToken } = await control.createOrderReference({ browserId: randomUUID(), scopes });
  const browser = await request.newContext({ baseURL: shop.url });
  const { csrfToken } = await (await browser.get('/api/auth/csrf')).json();
  const form = { csrfToken, accessToken, json: 'true' };
  await browser.post('/api/auth/callback/amazon-token', { form });

  const customer = newShopper();
  for (const { name, value } of (await browser.storageState()).cookies) {
    customer.cookies.set(name, value);
  }
  await browser.dispose();
  return customer;
}

/** Pays in every flow, and leaves a checkout of each unfinished. Gives all the ids that arise. */
export async function acquireBelongings(owner: Shopper, { control, merchant }: Stack) {
  const choice = { address: HOME };
  const own = {
    orders: [],
    subscriptions: [],
    downloads: [],
    invoices: [],
    references: [],
    agreements: [],
    sessions: [],
    quotes: { widgets: [], redirect: [], address: [], buyNow: [] },
  };

  // Each of these goes as far as the quote, and gives the rest of the way to the order's number.
  async function widgets(field: string, { id, accessToken }) {
    (field === 'orderReferenceId' ? own.references : own.agreements).push(id);
    const { quoteId } = await owner.quoteWidgets({ [field]: id, accessToken });
    own.quotes.widgets.push(quoteId);
    return async () => (await owner.orderWidgets(quoteId)).orderNumber;
  }

  async function approve(sessionId: string) {
    const { returnUrl } = await control.approveCheckoutSession(sessionId);
    return (await owner.send('GET', returnUrl)).headers.location.split('/').at(-1);
  }

  const flows = {
    reference: async () => widgets('orderReferenceId', await control.createOrderReference(choice)),
    agreement: async () =>
      widgets('billingAgreementId', await control.createBillingAgreement(choice)),
    async redirect() {
      const { id } = await control.createCheckoutSession(await owner.redirectButton(), choice);
      const { quoteId } = await owner.quoteRedirect({ checkoutSessionId: id });
      own.sessions.push(id);
      own.quotes.redirect.push(quoteId);
      return () => owner.orderRedirect(quoteId).then(() => approve(id));
    },
    async address() {
      const { quoteId } = await owner.call('POST', '/api/checkout/address/quote', choice);
      own.quotes.address.push(quoteId);
      return async () => {
        const button = await owner.call('POST', '/api/checkout/address/button', { quoteId });
        const { id } = await control.createCheckoutSession(button);
        own.sessions.push(id);
        return approve(id);
      };
    },
    async buyNow() {
      const { id, onInitCheckout } = await control.openBuyNow(await owner.buyNowButton(), choice);
      const { shippingAddress } = onInitCheckout;
      const { quoteId, cartDetails } = await owner.quoteBuyNow({ shippingAddress });
      own.quotes.buyNow.push(quoteId);
      return async () => {
        own.sessions.push(id);
        const completion = await control.payBuyNow(id, { cart: cartDetails });
        return (await owner.orderBuyNow(quoteId, completion)).orderNumber;
      };
    },
  };

  async function buy(sku: string, flow) {
    await owner.addToCart(sku);
    const finish = await flow();
    const order = await merchant.order(await finish());
    own.orders.push(order.number);
    return order;
  }

  const guide = await buy('GUIDE-POUR-OVER', flows.reference);
  own.downloads.push(`${guide.number}/downloads/${guide.lines[0].downloadId}`);
  const { invoices } = await owner.call('GET', `/api/orders/${guide.number}/invoices`);
  own.invoices.push(`${guide.number}/invoices/${invoices[0].number}`);
  const oneTime = [flows.reference, flows.redirect, flows.address, flows.buyNow];
  for (const flow of oneTime) own.references.push((await buy(MUG, flow)).permissionId);
  for (const flow of [flows.agreement, flows.redirect]) {
    const { number, permissionId } = await buy(COFFEE, flow);
    await merchant.reconcile();
    own.subscriptions.push(number);
    own.agreements.push(permissionId);
    own.orders.push((await merchant.billNow(number)).periods.at(-1).orderNumber);
  }

  await owner.addToCart(MUG);
  for (const flow of oneTime) await flow();
  await owner.addToCart(COFFEE);
  await flows.agreement();
  const withheld = { billingAgreementId: own.agreements.at(-1) };
  const draft = await owner.call('POST', '/api/checkout/widgets/one-time', withheld);
  own.references.push(draft.orderReferenceId);
  return own;
}
