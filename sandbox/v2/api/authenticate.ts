import { MINUTE } from '../../clock';
import type { Region } from '../../regions';
import type { Sandbox } from '../../sandbox';
import { ApiError } from '../errors';
import { parseAuthorization, requireKeyId, verifyRequest, type SignedRequest } from '../signature';

const REGION_CODES: Record<Region, string> = { us: 'na', uk: 'eu', de: 'eu', jp: 'jp' };
const MUST_BE_SIGNED = ['x-amz-pay-date', 'x-amz-pay-host', 'x-amz-pay-idempotency-key'];
const MOST_AHEAD = 5 * MINUTE;
const MOST_BEHIND = 15 * MINUTE;

/** Checks the headers that every call carries, and then the signature. */
export function authenticate({ config, merchant }: Sandbox, request: SignedRequest): void {
  const authorization = parseAuthorization(requireHeader(request, 'authorization'));
  requireHeader(request, 'x-amz-pay-host');
  checkDate(requireHeader(request, 'x-amz-pay-date'));

  const region = REGION_CODES[config.region];
  if (requireHeader(request, 'x-amz-pay-region').toLowerCase() !== region) {
    throw invalidHeader(`x-amz-pay-region must be ${region} for this merchant.`);
  }
  const hasBody = request.body.length > 0;
  if (hasBody && !/^application\/json\b/i.test(requireHeader(request, 'content-type'))) {
    throw invalidHeader('content-type must be application/json.');
  }
  const signed = authorization.signedHeaders.toLowerCase().split(';');
  const unsigned = MUST_BE_SIGNED.find((name) => request.header(name) && !signed.includes(name));
  if (unsigned) throw invalidHeader(`SignedHeaders must include ${unsigned}.`);

  const { publicKeyId } = authorization;
  requireKeyId(merchant, publicKeyId);
  if (request.url.pathname.startsWith('/v2/') && publicKeyId !== merchant.publicKeyId) {
    const message = 'A key id without an environment prefix calls /sandbox/v2/, not /v2/.';
    throw new ApiError('UnauthorizedAccess', message);
  }
  verifyRequest(request, authorization, merchant);
}

export function requireHeader(request: SignedRequest, name: string): string {
  const value = request.header(name);
  if (value === undefined) throw new ApiError('MissingHeader', `The header ${name} is required.`);
  if (value === '') throw new ApiError('MissingHeaderValue', `The header ${name} is empty.`);
  return value;
}

/** Measured against real time, however far the business clock has been advanced. */
function checkDate(header: string): void {
  const parts = /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)Z$/.exec(header)?.slice(1) ?? [];
  const sent = Date.parse(`${parts.slice(0, 3).join('-')}T${parts.slice(3).join(':')}Z`);
  if (Number.isNaN(sent)) {
    throw invalidHeader('x-amz-pay-date must look like 20190923T231908Z or 2019-09-23T23:19:08Z.');
  }
  const now = new Date();
  if (sent > now.getTime() + MOST_AHEAD || sent < now.getTime() - MOST_BEHIND) {
    throw invalidHeader(`x-amz-pay-date is ${header}, but the time is ${now.toISOString()}.`);
  }
}

function invalidHeader(message: string): ApiError {
  return new ApiError('InvalidHeaderValue', message);
}
