import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseXml } from '../../xml';
import { buildFeed, MAX_FEED_REQUESTS } from './feed';
import { readReport } from './report';

function* closures(count: number) {
  for (let index = 0; index < count; index++) {
    yield { sellerRequestId: String(index), parameters: { AmazonOrderReferenceId: 'S01' } };
  }
}

describe('a feed', () => {
  test('holds each call as XML in CDATA, whatever its text', async () => {
    const piece = fc.constantFrom(']]>', '</Request>', '&', '<', '$1', 'é', '🎁');
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: piece, minLength: 1 }), async (text) => {
        const parameters = {
          AmazonCaptureId: 'S01-C1',
          RefundReferenceId: 'r1',
          RefundAmount: { Amount: '5.00', CurrencyCode: 'USD' },
          SellerRefundNote: text,
          SoftDescriptor: undefined,
        };
        const feed = await buildFeed('SELLER', 'Refund', [{ sellerRequestId: text, parameters }]);
        const { Batch } = parseXml(feed.content.toString());

        expect(Batch).toMatchObject({
          Product: 'Amazon Payments',
          Connection: { Version: '2013-01-01' },
          Requests: { Request: { SellerRequestId: text } },
        });
        expect(parseXml(Batch.Requests.Request.RequestData)).toEqual({
          RefundRequest: { SellerId: 'SELLER', ...parameters },
        });
      }),
    );
  });

  test('leaves out characters that would make the whole document invalid', async () => {
    const parameters = { AmazonOrderReferenceId: 'S01', ClosureReason: 'a\u0000b\u000bc' };
    const feed = await buildFeed('S', 'CloseOrderReference', [
      { sellerRequestId: '1', parameters },
    ]);
    expect(feed.content.toString()).toContain('<ClosureReason>a b c</ClosureReason>');
  });

  test('takes 60,000 requests and no more', async () => {
    const full = await buildFeed('S', 'CloseOrderReference', closures(MAX_FEED_REQUESTS));
    expect(full.content.toString().match(/<Request>/g)).toHaveLength(60_000);
    await expect(buildFeed('S', 'CloseOrderReference', closures(Infinity))).rejects.toThrow(
      '60000',
    );
  });

  test('is refused when it is empty or its ids could not be told apart', async () => {
    const twice = [...closures(1), ...closures(1)];
    await expect(buildFeed('S', 'CloseOrderReference', twice)).rejects.toThrow('the id "0"');
    await expect(buildFeed('S', 'CloseOrderReference', [])).rejects.toThrow('at least one');
  });
});

describe('a report', () => {
  const entry = (id: string, status: number, data: string) => `
    <Request>
      <SellerRequestId>${id}</SellerRequestId><ResponseCode>${status}</ResponseCode>
      <ResponseData> <![CDATA[ ${data} ]]> </ResponseData>
    </Request>`;
  const report = (...entries: string[]) =>
    Buffer.from(`<Batch><Requests>${entries.join('')}</Requests></Batch>`);
  const details = `<CaptureDetails>
      <AmazonCaptureId> S01-C1 </AmazonCaptureId><CaptureReferenceId>c1</CaptureReferenceId>
      <CaptureStatus><State>Completed</State></CaptureStatus><SellerCaptureNote>日本</SellerCaptureNote>
      <CaptureAmount><Amount>4.00</Amount><CurrencyCode>USD</CurrencyCode></CaptureAmount>
    </CaptureDetails>`;
  const captured = entry('7', 200, `<CaptureResponse>${details}</CaptureResponse>`);
  const error = (code: string) =>
    `<ErrorResponse><Error><Code>${code}</Code></Error><RequestId>r</RequestId></ErrorResponse>`;

  test('gives each request its own result, refusal or unknown outcome', () => {
    const document = report(
      captured,
      entry('02', 200, '<CaptureResponse><Capt'),
      entry('3', 405, error('InvalidAuthorizationStatus')),
      entry('4', 500, error('InternalServerError')),
      entry(
        '5',
        200,
        `<CaptureResponse><CaptureResult>${details}</CaptureResult></CaptureResponse>`,
      ),
    );
    expect([...readReport('Capture', document)]).toMatchObject([
      { sellerRequestId: '7', result: { AmazonCaptureId: 'S01-C1', SellerCaptureNote: '日本' } },
      { sellerRequestId: '02', error: { code: 'UnreadableReply', outcome: 'unknown' } },
      { sellerRequestId: '3', error: { code: 'InvalidAuthorizationStatus', outcome: 'refused' } },
      { sellerRequestId: '4', error: { outcome: 'unknown', status: 500 } },
      { sellerRequestId: '5', ok: true },
    ]);
  });

  test('is read no further than the caller asks', () => {
    const responses = readReport('Capture', report(captured, '<Request>'));
    expect(responses.next().value).toMatchObject({ ok: true });
    expect(() => responses.next()).toThrow('has no end');
  });

  test('is refused when it is cut short', () => {
    expect(() => [...readReport('Capture', report(captured).subarray(0, -3))]).toThrow('whole');
  });
});
