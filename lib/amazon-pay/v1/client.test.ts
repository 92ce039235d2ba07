import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reply, serve, type Answer } from '@/test/loopback';
import { fromMwsAddress } from '../address';
import { standInEndpoints } from '../endpoints';
import type { Exchange } from '../transport';
import { MwsClient } from './client';
import { orderResult, readResponse } from './results';

const order = { AmazonOrderReferenceId: 'S01-1234567-1234567' };

async function clientOf(...answers: Answer[]) {
  const { url, received } = await serve(...answers);
  const exchanges: Exchange[] = [];
  const client = new MwsClient({
    endpoints: standInEndpoints('de', { api: url, browser: url }),
    sellerId: 'SELLER',
    accessKeyId: 'AKEXAMPLE',
    secretKey: 'secret',
    mwsAuthToken: 'amzn.mws.example',
    retryDelaysMs: [0],
    onExchange: (exchange) => void exchanges.push(exchange),
  });
  const sent = () => received.map(({ body }) => Object.fromEntries(new URLSearchParams(body)));
  return { client, sent, exchanges };
}

const orderXml = (children: string) => `
  <GetOrderReferenceDetailsResponse xmlns="http://mws.amazonservices.com/schema/OffAmazonPayments/2013-01-01">
    <GetOrderReferenceDetailsResult><OrderReferenceDetails>
      <OrderReferenceStatus><State>SomethingNew</State></OrderReferenceStatus>
      <AmazonOrderReferenceId> S01-1234567-1234567 </AmazonOrderReferenceId>${children}
    </OrderReferenceDetails></GetOrderReferenceDetailsResult>
  </GetOrderReferenceDetailsResponse>`;

const error = (status: number, code: string) =>
  reply(
    status,
    `<ErrorResponse><Error><Code>${code}</Code></Error><RequestID>r1</RequestID></ErrorResponse>`,
  );

test('reads lists as arrays, empty elements as null and numbers as text', async () => {
  const { client } = await clientOf(
    reply(
      200,
      orderXml(`
        <IdList><member>A1</member></IdList><Constraints/><SellerNote></SellerNote>
        <OrderTotal><Amount>5.0</Amount><CurrencyCode>EUR</CurrencyCode></OrderTotal>
        <Destination><PhysicalDestination>
          <Name>J&#246;rg &amp; Co</Name><AddressLine1/><AddressLine2>Lindenweg 14</AddressLine2>
          <PostalCode>01067</PostalCode>
        </PhysicalDestination></Destination>`),
    ),
  );
  const details = await client.getOrderReferenceDetails(order);

  expect(details).toMatchObject({
    ...order,
    OrderReferenceStatus: { State: 'SomethingNew', ReasonCode: null },
    OrderTotal: { Amount: '5.0' },
    IdList: ['A1'],
    Constraints: [],
    SellerNote: null,
    Buyer: null,
  });
  expect(fromMwsAddress(details.Destination!.PhysicalDestination!)).toMatchObject({
    name: 'Jörg & Co',
    addressLine1: null,
    addressLine2: 'Lindenweg 14',
    postalCode: '01067',
  });
});

test('any text in a reply is read back as it was written', () => {
  const piece = fc.constantFrom('&', 'amp;', '#38;', 'lt;', '<', ']]>', '$&', '007', '日', '🎁');
  fc.assert(
    fc.property(fc.string({ unit: piece, minLength: 1 }), (note) => {
      const escaped = note.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
      const body = orderXml(`<SellerNote>${escaped}</SellerNote>`);
      const reading = readResponse('GetOrderReferenceDetails', orderResult, { status: 200, body });
      expect(reading).toMatchObject({ value: { SellerNote: note } });
    }),
  );
});

test('a reply that is cut short anywhere is never taken for a result', () => {
  const xml = orderXml('<IdList><member>A1</member></IdList>');
  for (let length = 0; length < xml.length; length++) {
    const cut = { status: 200, body: xml.slice(0, length) };
    expect(() => readResponse('GetOrderReferenceDetails', orderResult, cut)).toThrow();
  }
});

test('names nested parameters with dots, and counts lists from 1', async () => {
  const { client, sent } = await clientOf(reply(200, '<ListOrderReferenceResponse/>'));
  const page = await client.listOrderReference({
    QueryId: '1001',
    QueryIdType: 'SellerOrderId',
    PageSize: undefined,
    OrderReferenceStatusListFilter: { OrderReferenceStatus: ['Open', 'Closed'] },
  });

  expect(page).toEqual({ OrderReferenceList: [], NextPageToken: null });
  expect(sent()[0]).not.toHaveProperty('PageSize');
  expect(sent()[0]).toMatchObject({
    PaymentDomain: 'EU_EUR',
    MWSAuthToken: 'amzn.mws.example',
    'OrderReferenceStatusListFilter.OrderReferenceStatus.1': 'Open',
    'OrderReferenceStatusListFilter.OrderReferenceStatus.2': 'Closed',
  });
});

test("cuts display text to its operation's limit, and never an id", async () => {
  const { client, sent } = await clientOf(
    reply(200, '<CloseAuthorizationResponse/>'),
    reply(200, '<CloseOrderReferenceResponse/>'),
  );
  const [id, ClosureReason] = ['S'.repeat(2000), '🎁'.repeat(1000)];
  await client.closeAuthorization({ AmazonAuthorizationId: id, ClosureReason });
  await client.closeOrderReference({ AmazonOrderReferenceId: id, ClosureReason });

  expect(sent()).toMatchObject([
    { AmazonAuthorizationId: id, ClosureReason: '🎁'.repeat(127) },
    { AmazonOrderReferenceId: id, ClosureReason: '🎁'.repeat(512) },
  ]);
});

test.each(['Atza|to-ken', 'Atza%7Cto-ken'])('%s is encoded once and not logged', async (token) => {
  const { client, sent, exchanges } = await clientOf(reply(200, orderXml('')));
  await client.getOrderReferenceDetails({ ...order, AccessToken: token });

  expect(sent()[0]!.AccessToken).toBe('Atza|to-ken');
  expect(exchanges[0]!.request).not.toMatch(/to-ken|AKEXAMPLE|amzn\.mws/);
  expect(exchanges[0]!.request).toMatch(/&Signature=\[redacted]$/);
});

test.each([
  [405, 'InvalidOrderReferenceStatus', 'refused', 1],
  [400, 'DuplicateReferenceId', 'refused', 1],
  [400, 'DuplicateRequest', 'unknown', 2],
  [500, 'InternalServerError', 'unknown', 2],
  [503, 'RequestThrottled', 'unknown', 2],
])('%i %s is %s', async (status, code, outcome, attempts) => {
  const { client, sent } = await clientOf(error(status, code));
  const expected = { action: 'ConfirmOrderReference', status, code, outcome, requestId: 'r1' };
  await expect(client.confirmOrderReference(order)).rejects.toMatchObject(expected);
  expect(sent()).toHaveLength(attempts);
});

test.each([
  '<html><body>Welcome</body></html>',
  '<!DOCTYPE a [<!ENTITY b "c">]><ConfirmOrderReferenceResponse/>',
  `<ConfirmOrderReferenceResponse>${'<a>'.repeat(5000)}${'</a>'.repeat(5000)}</ConfirmOrderReferenceResponse>`,
])('a 200 that is not what Amazon sends confirms nothing (%#)', async (body) => {
  const { client } = await clientOf(reply(200, body));
  await expect(client.confirmOrderReference(order)).rejects.toMatchObject({
    code: 'UnreadableReply',
    outcome: 'unknown',
  });
});

test('an order is not created twice after a server fault', async () => {
  const { client, sent } = await clientOf(error(500, 'InternalServerError'));
  const creation = client.createOrderReferenceForId({ Id: 'C01', IdType: 'BillingAgreement' });
  await expect(creation).rejects.toMatchObject({ outcome: 'unknown' });
  expect(sent()).toHaveLength(1);
});
