import { randomUUID } from 'node:crypto';
import { endpoints } from '@/lib/amazon';
import { checkoutApi } from '@/lib/amazon/v2/clients';
import { mws } from '@/lib/amazon/v1/clients';
import { protocolsInUse, type Protocol } from '@/lib/amazon-keys';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { fetchBounded } from '@/lib/amazon-pay/http';
import { SECOND } from '@/lib/clock';
import { settings } from '@/lib/settings';
import { failure, fine, warning, type Finding } from './finding';

// Every call here only reads. None makes an object or moves money.

/** Amazon does not say how much it allows, and refuses a request that is dated ahead. */
const MOST_SECONDS_OFF = 30;
const once = { retryDelaysMs: [] };

const otherRegion = 'Check it, and that AMAZON_PAY_REGION is the region of your account.';
const unknownKeyId = `Amazon does not know AMAZON_PAY_PUBLIC_KEY_ID. ${otherRegion}`;
const inactiveAccount = 'Finish setting up the account in Seller Central.';
const fixes: Partial<Record<string, string>> = {
  InvalidAccessKeyId: `Amazon does not know AMAZON_MWS_ACCESS_KEY_ID. ${otherRegion}`,
  SignatureDoesNotMatch: 'Copy AMAZON_MWS_SECRET_KEY again: it is not that of the access key.',
  AccessDenied: 'Check AMAZON_PAY_MERCHANT_ID. Acting for another takes AMAZON_MWS_AUTH_TOKEN.',
  InvalidRequestSignature: 'AMAZON_PAY_PRIVATE_KEY is not the key of AMAZON_PAY_PUBLIC_KEY_ID.',
  InvalidAuthentication: unknownKeyId,
  UnauthorizedAccess: unknownKeyId,
  InvalidHeaderValue: 'Check AMAZON_PAY_PUBLIC_KEY_ID, AMAZON_PAY_REGION and the clock.',
  InvalidParameterValue: 'Check AMAZON_PAY_MERCHANT_ID and the clock.',
  InvalidAccountStatus: inactiveAccount,
};

export async function checkAmazon(): Promise<Finding[]> {
  const protocols = protocolsInUse(settings());
  const findings = [await checkClock(protocols.includes('v2') ? 'payApi' : 'mws')];
  for (const protocol of protocols) {
    const check = protocol === 'v1' ? checkV1 : checkV2;
    findings.push(...(await check().catch((error: unknown) => [explain(protocol, error)])));
  }
  return findings;
}

/** Any reply will do, even a refusal, for the time in its `Date` header. */
async function checkClock(api: 'payApi' | 'mws'): Promise<Finding> {
  const { origin, host } = new URL(endpoints()[api]);
  const limits = { timeoutMs: settings().amazonTimeoutMs, maxBytes: 64 * 1024 };
  const reply = await fetchBounded({ method: 'GET', url: origin }, limits);
  if (!('headers' in reply)) return failure('Clock', reply.message, `Let the shop reach ${host}.`);

  const theirs = Date.parse(reply.headers.get('date') ?? '');
  const fix = 'Have this machine set its clock by NTP. Signatures hold the time.';
  if (Number.isNaN(theirs)) return warning('Clock', `${host} did not give its time.`, fix);

  const ahead = Math.round((Date.now() - theirs) / SECOND);
  if (Math.abs(ahead) <= MOST_SECONDS_OFF) return fine('Clock', `Agrees with ${host}.`);
  return failure(
    'Clock',
    `${Math.abs(ahead)} s ${ahead > 0 ? 'ahead of' : 'behind'} ${host}.`,
    fix,
  );
}

async function checkV1(): Promise<Finding[]> {
  const { AccountStatus } = await mws(once).getMerchantAccountStatus();
  const { Status } = await mws(once).getServiceStatus();
  const account = `The signature was accepted. The account is ${AccountStatus}.`;
  const service = `The service status is ${Status}.`;
  return [
    AccountStatus === 'ACTIVE'
      ? fine('Checkout v1', account)
      : failure('Checkout v1', account, inactiveAccount),
    Status.startsWith('GREEN')
      ? fine('Checkout v1', service)
      : warning('Checkout v1', service, 'The trouble is at Amazon. Try again later.'),
  ];
}

/** Checkout v2 has no status call. Only a caller whose signature holds is told "no such session". */
async function checkV2(): Promise<Finding[]> {
  try {
    await checkoutApi(once).getCheckoutSession(randomUUID());
  } catch (error) {
    if (!(error instanceof AmazonPayError) || error.code !== 'ResourceNotFound') throw error;
  }
  return [fine('Checkout v2', 'The signature was accepted.')];
}

function explain(protocol: Protocol, error: unknown): Finding {
  if (!(error instanceof AmazonPayError)) throw error;
  const general =
    error.outcome === 'unknown'
      ? 'Check the network, and try again.'
      : 'Check the keys, AMAZON_PAY_REGION and AMAZON_PAY_ENV.';
  const [firstLine = ''] = error.message.split('\n');
  return failure(`Checkout ${protocol}`, firstLine, fixes[error.code] ?? general);
}
