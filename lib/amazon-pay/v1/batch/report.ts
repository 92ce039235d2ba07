import { z } from 'zod';
import { AmazonPayError } from '../../error';
import { optionalText, orNull, requiredText } from '../../fields';
import { unreadable, type Reading } from '../../transport';
import { parseXml, xmlCount } from '../../xml';
import * as results from '../results';
import type { BatchAction } from './feed';

const RESULTS = {
  Authorize: results.authorizationResult,
  AuthorizeOnBillingAgreement: results.agreementAuthorizationResult,
  CancelOrderReference: results.emptyResult,
  CloseOrderReference: results.emptyResult,
  CloseAuthorization: results.emptyResult,
  Capture: results.captureResult,
  GetCaptureDetails: results.captureResult,
  Refund: results.refundResult,
  GetRefundDetails: results.refundResult,
};

type Results = { [A in BatchAction]: z.output<(typeof RESULTS)[A]> };

/** The result or the error that the same request would have had as a single call. */
export type BatchResponse<A extends BatchAction> = { sellerRequestId: string } & (
  { ok: true; result: Results[A] } | { ok: false; error: AmazonPayError }
);

const entrySchema = z.object({
  Request: z.object({
    SellerRequestId: requiredText,
    ResponseCode: orNull(xmlCount),
    ResponseData: optionalText,
  }),
});

const [OPEN, CLOSE] = ['<Request>', '</Request>'];

/**
 * Reads a batch report one response at a time, so that a large one is never a tree in memory and
 * the caller can pause. A response that cannot be read has an unknown outcome, and stops no other.
 */
export function* readReport<A extends BatchAction>(
  action: A,
  report: Buffer,
): Generator<BatchResponse<A>> {
  if (!report.includes('</Batch>')) throw new SyntaxError('This is not a whole batch report.');

  // No response has an element named Request, and its text is escaped, so these tags are ours.
  let start = report.indexOf(OPEN);
  while (start !== -1) {
    const close = report.indexOf(CLOSE, start);
    if (close === -1) throw new SyntaxError('The last entry of the batch report has no end.');

    const xml = report.toString('utf8', start, close + CLOSE.length);
    const { SellerRequestId, ResponseCode, ResponseData } = entrySchema.parse(
      parseXml(xml),
    ).Request;
    const reading = readEntry(action, ResponseCode ?? 0, ResponseData ?? '');

    yield 'value' in reading
      ? { sellerRequestId: SellerRequestId, ok: true, result: reading.value }
      : { sellerRequestId: SellerRequestId, ok: false, error: new AmazonPayError(action, reading) };
    start = report.indexOf(OPEN, close);
  }
}

function readEntry<A extends BatchAction>(
  action: A,
  status: number,
  body: string,
): Reading<Results[A]> {
  const schemas: { [Action in BatchAction]: z.ZodType<Results[Action]> } = RESULTS;
  try {
    return results.readResponse(action, schemas[action], { status, body });
  } catch (error) {
    return unreadable(status, error);
  }
}
