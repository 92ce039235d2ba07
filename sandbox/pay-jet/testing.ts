import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Environment } from '../config';
import { startTestSandbox } from '../testing';
import { joinPairs, seal, splitPairs, unseal, type Pairs } from './envelope';
import { macOf } from './mac';

/** A German sandbox, a bare client for its gateway, and a URLNotify that keeps what it gets. */
export async function startTestGateway(environment: Environment = {}) {
  const amazon = await startTestSandbox({ AMAZON_PAY_REGION: 'de', ...environment });
  const { merchant, courier } = amazon.sandbox;
  const MerchantID = merchant.payJetMerchantId;

  const shop = { status: 200, bodies: [] as string[] };
  const server = createServer(async (request, response) => {
    shop.bodies.push(await text(request));
    response.writeHead(shop.status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // A TCP server's address is always an object.
  const shopUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function envelope(fields: Pairs, suffix = ''): string {
    const { PayID, TransID, Amount, Currency } = fields;
    const MAC = macOf(merchant.payJetHmacPassword, [PayID, TransID, MerchantID, Amount, Currency]);
    const plain = joinPairs({ MerchantID, MAC, ...fields }) + suffix;
    return `MerchantID=${MerchantID}&${seal(merchant.payJetEncryptionPassword, plain)}`;
  }

  function open(body: string): Record<string, string> {
    const { Len = '', Data } = Object.fromEntries(new URLSearchParams(body));
    const plain = Data ? unseal(merchant.payJetEncryptionPassword, Len, Data) : body;
    return Object.fromEntries(splitPairs(plain));
  }

  async function post(page: string, body: string) {
    const response = await fetch(`${amazon.url}/pay-jet/${page}`, { method: 'POST', body });
    return open(await response.text());
  }

  /** `name` is an event token or a page. */
  function call(name: string, fields: Pairs) {
    if (name.endsWith('.aspx')) return post(name, envelope(fields));
    return post('AmazonAPA.aspx', envelope({ EventToken: name, ...fields }));
  }

  /** A buyer has logged in and chosen. Each call of it is for 100.00 unless it says otherwise. */
  async function logIn(choices = {}, fields: Pairs = {}) {
    const { id, accessToken } = await amazon.control('POST', '/order-references', choices);
    const TransID = randomUUID();
    const login = await call('LGN', {
      TransID,
      CountryCode: 'DE',
      URLNotify: `${shopUrl}/notify`,
      AccessToken: accessToken,
      TokenType: 'bearer',
      Expiry: 3600,
      Scope: 'profile payments:widget',
      ...fields,
    });
    const ids = { PayID: login.PayID, TransID };
    const usual = { ...ids, OrderReferenceID: id, Amount: 10000, Currency: 'EUR' };
    return {
      ...ids,
      id,
      accessToken,
      login,
      call: (name: string, more: Pairs = {}) => call(name, { ...usual, ...more }),
      async notifications() {
        await courier.idle();
        return shop.bodies.map(open).filter(({ PayID }) => PayID === ids.PayID);
      },
    };
  }

  return {
    ...amazon,
    shop,
    shopUrl,
    envelope,
    open,
    post,
    call,
    logIn,
    async confirmed(choices = {}) {
      const payment = await logIn(choices);
      await payment.call('SCO');
      return payment;
    },
    async stop() {
      await amazon.stop();
      server.close().closeAllConnections();
    },
  };
}
