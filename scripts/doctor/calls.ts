import { waysInUse } from '@/lib/amazon-keys';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { fetchBounded } from '@/lib/amazon-pay/http';
import { SECOND } from '@/lib/clock';
import { loader } from '@/lib/payments/loader';
import { settings } from '@/lib/settings';
import { failure, fine, warning, type Finding } from './finding';

/** What the doctor asks of a way to pay: `checks` in its folder's `checks.ts`. */
export interface Checks {
  /** Of the service that it calls. */
  address(): string;
  /** Every call here only reads. None makes an object or moves money. */
  call(): Promise<Finding[]>;
  /** What to do about each code that a call can be refused with. */
  fixes: Partial<Record<string, string>>;
}

/** Amazon does not say how much it allows, and refuses a request that is dated ahead. */
const MOST_SECONDS_OFF = 30;

const load = loader<{ checks: Checks }>((id) => import(`./${id}/checks.ts`));

export async function checkAmazon(): Promise<Finding[]> {
  const ways = waysInUse(settings());
  const timekeeper = ways.find(({ isLegacy }) => !isLegacy) ?? ways[0];
  const findings = [];
  for (const way of ways) {
    const { checks } = await load(way.id);
    if (way === timekeeper) findings.unshift(await checkClock(checks.address()));
    const found = await checks.call().catch((error: unknown) => [explain(way.name, checks, error)]);
    findings.push(...found);
  }
  return findings;
}

/** Any reply will do, even a refusal, for the time in its `Date` header. */
async function checkClock(address: string): Promise<Finding> {
  const { origin, host } = new URL(address);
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

function explain(name: string, { fixes }: Checks, error: unknown): Finding {
  if (!(error instanceof AmazonPayError)) throw error;
  const general =
    error.outcome === 'unknown'
      ? 'Check the network, and try again.'
      : 'Check the keys, AMAZON_PAY_REGION and AMAZON_PAY_ENV.';
  const [firstLine = ''] = error.message.split('\n');
  return failure(name, firstLine, fixes[error.code] ?? general);
}
