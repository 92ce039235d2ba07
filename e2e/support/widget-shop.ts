import { once } from 'node:events';
import {
  createServer,
  request as forward,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import { promisify } from 'node:util';
import { expect, type Page } from '@playwright/test';
import amazonPayments from 'amazon-payments';
import { sandboxTest } from './test';

/** The plain shop also serves the sandbox under this path, as a public demo's proxy does. */
export const PROXY_PREFIX = '/amazon';

const SCRIPT = '/OffAmazonPayments/uk/sandbox/lpa/js/Widgets.js';
const STYLE = 'main { display: grid; gap: 16px } [id$=Box] { max-width: 400px; height: 240px }';

function markup(sandboxRoot: string, script: string) {
  return `<!doctype html><html lang="en"><title>Plain shop</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="/shop.css">
    <main><h1>Plain shop</h1><div id="button"></div>
    <div id="AddressBookBox"></div><div id="WalletBox"></div><div id="ConsentBox"></div></main>
    <script src="/shop.js"></script><script src="${sandboxRoot}${script}"></script>`;
}

/** `draw` binds a widget. Every callback adds a line to `events`. */
function shopScript({ sellerId, clientId }) {
  return `
    const sellerId = '${sellerId}';
    window.events = [];
    const onError = (error) => events.push(error.getErrorCode());
    window.onAmazonLoginReady = () => {
      events.push('login ready');
      amazon.Login.setClientId('${clientId}');
      amazon.Login.setUseCookie(true);
      if (location.search.includes('careless')) return;
      amazon.Login.setSandboxMode(true);
      amazon.Login.setRegion(amazon.Login.Region.Europe);
    };
    window.onAmazonPaymentsReady = () => events.push('payments ready');
    const keepId = (contract) => (window.contractId = contract.getAmazonOrderReferenceId());
    const authorize = (options) => new Promise((done) => amazon.Login.authorize(options, done));
    function draw(kind, { creates, ...options }) {
      new OffAmazonPayments.Widgets[kind]({
        sellerId,
        design: { designMode: 'responsive' },
        onReady: creates && keepId,
        onAddressSelect: () => events.push('address'),
        onPaymentSelect: () => events.push('card'),
        onConsent: (status) => events.push(status.getConsentStatus()),
        onError,
        ...options,
      }).bind(kind + 'Box');
    }`;
}

/** A shop that shares nothing with ours: one HTML page on `localhost`, and an outside MWS client. */
class WidgetShop {
  constructor(
    readonly page: Page,
    readonly url: string,
    readonly sandboxUrl: string,
    readonly keys,
  ) {}

  async open(query = {}) {
    await this.page.goto(`${this.url}/?${new URLSearchParams(query)}`);
  }

  /** Signs in through the button and its popup. */
  async signIn(buyer = /Sam/) {
    await this.page.evaluate(() => {
      const options = { scope: 'profile payments:widget', interactive: 'always' };
      OffAmazonPayments.Button('button', sellerId, {
        type: 'PwA',
        authorization: () => (window.signedIn = authorize(options)),
      });
    });
    const popup = await this.pressButton();
    await popup.getByRole('radio', { name: buyer }).check();
    await popup.getByRole('button', { name: 'Allow' }).click();
    return this.page.evaluate(async () => (await window.signedIn).access_token);
  }

  async pressButton() {
    const popup = this.page.waitForEvent('popup');
    await this.page.getByRole('button', { name: 'Pay with Amazon' }).press('Enter');
    return popup;
  }

  async draw(kind: string, options = {}) {
    await this.page.evaluate(
      ([kind, options]) => {
        events.length = 0;
        draw(kind, options);
      },
      [kind, options],
    );
    return this.page.locator(`#${kind}Box iframe`).contentFrame();
  }

  /** Waits for exactly these callbacks, then forgets them. */
  async expectEvents(...expected: string[]) {
    await expect.poll(() => this.page.evaluate(() => events)).toEqual(expected);
    await this.page.evaluate(() => (events.length = 0));
  }

  async contractId(): Promise<string> {
    return (await this.page.waitForFunction(() => window.contractId)).jsonValue();
  }

  mws(action: string, parameters: object) {
    const { offAmazonPayments: api } = amazonPayments.connect({
      environment: { mwsEndpoint: `${this.sandboxUrl}/OffAmazonPayments_Sandbox/2013-01-01/` },
      sellerId: this.keys.sellerId,
      mwsAccessKey: this.keys.accessKeyId,
      mwsSecretKey: this.keys.secretKey,
    });
    return promisify(api[action]).call(api, parameters);
  }

  async confirm(AmazonOrderReferenceId: string, more = {}) {
    const OrderReferenceAttributes = { OrderTotal: { Amount: '20.00', CurrencyCode: 'GBP' } };
    await this.mws('setOrderReferenceDetails', {
      AmazonOrderReferenceId,
      OrderReferenceAttributes,
    });
    await this.mws('confirmOrderReference', { AmazonOrderReferenceId, ...more });
  }

  charge(AmazonOrderReferenceId: string) {
    return this.mws('authorize', {
      AmazonOrderReferenceId,
      AuthorizationReferenceId: crypto.randomUUID().slice(0, 23),
      AuthorizationAmount: { Amount: '20.00', CurrencyCode: 'GBP' },
      TransactionTimeout: 0,
      CaptureNow: true,
    });
  }
}

function respond(request: IncomingMessage, response: ServerResponse, sandboxUrl: string, keys) {
  const { pathname, search, searchParams } = new URL(request.url, 'http://localhost');
  const { method, headers } = request;
  const send = (type, body) => response.setHeader('content-type', type).end(body);

  if (pathname.startsWith(`${PROXY_PREFIX}/`)) {
    const target = `${sandboxUrl}${pathname.slice(PROXY_PREFIX.length)}${search}`;
    const relay = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    return request.pipe(forward(target, { method, headers }, relay));
  }
  if (pathname === '/shop.js') return send('text/javascript', shopScript(keys));
  if (pathname === '/shop.css') return send('text/css', STYLE);
  if (method === 'POST') return send('text/plain', 'Notification taken');

  const allowed = `'self' ${sandboxUrl}`;
  const sources = ['script', 'frame', 'img', 'connect'].map((kind) => `${kind}-src ${allowed}`);
  response.setHeader('content-security-policy', ["default-src 'self'", ...sources].join('; '));
  const root = searchParams.has('proxied') ? PROXY_PREFIX : sandboxUrl;
  return send('text/html', markup(root, searchParams.get('script') ?? SCRIPT));
}

export const widgetShopTest = sandboxTest.extend<{ shop: WidgetShop }>({
  shop: async ({ page, stack, control }, use) => {
    const keys = await control.merchant();
    const server = createServer((...exchange) => respond(...exchange, stack.sandbox.url, keys));
    await once(server.listen(Number(stack.env.PORT), '127.0.0.1'), 'listening');
    const shop = new WidgetShop(
      page,
      `http://localhost:${stack.env.PORT}`,
      stack.sandbox.url,
      keys,
    );
    await shop.open();
    await use(shop);
    server.close().closeAllConnections();
  },
});
