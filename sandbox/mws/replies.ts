import { randomUUID } from 'node:crypto';
import { Refusal } from '../refusal';
import type { Reply } from '../traffic/serve-call';
import { xmlDocument, type XmlChildren } from './xml';

const PAYMENTS_NAMESPACE = 'http://mws.amazonservices.com/schema/OffAmazonPayments/2013-01-01';

/** The gateway in front of the payments service raises these, and spells the id `RequestID`. */
const GATEWAY_CODES = ['RequestThrottled', 'SignatureDoesNotMatch', 'InvalidAccessKeyId'];

/** With no result at all there is no `Result` element; with `{}` it is empty. */
export function successReply(
  action: string,
  result: XmlChildren | undefined,
  namespace = PAYMENTS_NAMESPACE,
): Reply {
  const requestId = randomUUID();
  const children = { [`${action}Result`]: result, ResponseMetadata: { RequestId: requestId } };
  return xmlReply(200, xmlDocument(`${action}Response`, children, namespace), requestId);
}

export function errorReply({
  status,
  code,
  message,
}: {
  status: number;
  code: string;
  message: string;
}): Reply {
  const requestId = randomUUID();
  const children = {
    Error: { Type: code === 'RequestThrottled' ? '' : 'Sender', Code: code, Message: message },
    [GATEWAY_CODES.includes(code) ? 'RequestID' : 'RequestId']: requestId,
  };
  return xmlReply(status, xmlDocument('ErrorResponse', children, PAYMENTS_NAMESPACE), requestId);
}

export function refusalReply(error: unknown): Reply | undefined {
  return error instanceof Refusal ? errorReply(error) : undefined;
}

export function turnAway(reason: 'error' | 'throttle'): Reply {
  return reason === 'throttle'
    ? errorReply({ status: 503, code: 'RequestThrottled', message: 'Request is throttled' })
    : errorReply({ status: 500, code: 'InternalServerError', message: 'Please try again.' });
}

export function xmlReply(status: number, body: string, requestId: string = randomUUID()): Reply {
  const headers = {
    // With no charset: one client takes anything but exactly this for plain text.
    'content-type': 'text/xml',
    'x-mws-request-id': requestId,
    'x-mws-timestamp': new Date().toISOString(),
    'x-mws-response-context': Buffer.from(requestId).toString('base64'),
  };
  return { status, headers, body };
}
