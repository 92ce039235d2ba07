import { z } from 'zod';
import { outcomeOfStatus, type Failure } from '../error';
import { echoedText, optionalText, orNull, requiredText } from '../fields';
import type { Reading } from '../transport';
import { listOf, parseXml, repeated } from '../xml';
import {
  agreementStatus,
  authorizationDetails,
  billingAgreementDetails,
  captureDetails,
  orderReferenceDetails,
  refundDetails,
} from './replies';

// What each operation has inside `<Action>Result`. A result with one child is read as that child.

export const emptyResult = z.unknown().transform((): void => undefined);

export const orderResult = z
  .object({ OrderReferenceDetails: orderReferenceDetails })
  .transform((result) => result.OrderReferenceDetails);

export const agreementResult = z
  .object({ BillingAgreementDetails: billingAgreementDetails })
  .transform((result) => result.BillingAgreementDetails);

export const authorizationResult = z
  .object({ AuthorizationDetails: authorizationDetails })
  .transform((result) => result.AuthorizationDetails);

export const captureResult = z
  .object({ CaptureDetails: captureDetails })
  .transform((result) => result.CaptureDetails);

export const refundResult = z
  .object({ RefundDetails: refundDetails })
  .transform((result) => result.RefundDetails);

export const agreementAuthorizationResult = z.object({
  AuthorizationDetails: authorizationDetails,
  AmazonOrderReferenceId: echoedText,
});

export const validationResult = z.object({
  ValidationResult: requiredText,
  FailureReasonCode: orNull(requiredText),
  BillingAgreementStatus: agreementStatus.catch(agreementStatus.parse({ State: 'Unknown' })),
});

export const orderListResult = z.object({
  OrderReferenceList: listOf(
    'OrderReference',
    orderReferenceDetails.pick({
      AmazonOrderReferenceId: true,
      OrderReferenceStatus: true,
      OrderTotal: true,
      SellerOrderAttributes: true,
      ReleaseEnvironment: true,
      CreationTimestamp: true,
    }),
  ),
  NextPageToken: optionalText,
});

export const serviceStatusResult = z.object({
  Status: requiredText,
  Timestamp: optionalText,
  MessageId: optionalText,
  Messages: listOf('Message', z.object({ Locale: optionalText, Text: optionalText })).catch([]),
});

export const accountStatusResult = z.object({ AccountStatus: requiredText });

const element = z.record(z.string(), z.unknown());
const possiblyEmptyElement = orNull(element).transform((children) => children ?? {});

const errorResponse = z.object({
  ErrorResponse: z.object({
    Error: repeated(z.object({ Code: requiredText, Message: optionalText })),
    // The payments service spells it one way, and the gateway in front of it the other.
    RequestId: optionalText,
    RequestID: optionalText,
  }),
});

/** Reads an MWS response as its result or its error. Throws if it is neither. */
export function readResponse<T>(
  action: string,
  result: z.ZodType<T>,
  { status, body }: { status: number; body: Buffer | string },
): Reading<T> {
  if (status !== 200) return readError(status, body);

  const root = element.parse(parseXml(body.toString()))[`${action}Response`];
  if (root === undefined) throw new SyntaxError(`It has no ${action}Response element.`);

  // Some operations, and the responses in a batch report, leave the Result element out.
  const response = possiblyEmptyElement.parse(root);
  return {
    value: result.parse(possiblyEmptyElement.parse(response[`${action}Result`] ?? response)),
  };
}

export function readError(status: number, body: Buffer | string): Failure {
  const response = errorResponse.parse(parseXml(body.toString())).ErrorResponse;
  const [error] = response.Error;
  if (!error) throw new SyntaxError('It names no error.');

  return {
    // `DuplicateRequest` says that Amazon has seen the request, and not what came of it.
    outcome: error.Code === 'DuplicateRequest' ? 'unknown' : outcomeOfStatus(status),
    code: error.Code,
    message: error.Message ?? 'Amazon gave no reason.',
    status,
    requestId: response.RequestId ?? response.RequestID,
  };
}
