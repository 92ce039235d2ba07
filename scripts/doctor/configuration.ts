import { keyDoubts, keyProblems, loginsInUse, waysInUse } from '@/lib/amazon-keys';
import { storeFaults } from '@/lib/pricing/store';
import type { Settings } from '@/lib/settings';
import { store } from '@/store.config';
import { failure, fine, warning, type Finding } from './finding';

const SHORTEST_SECRET = 16;

/** All that can be checked without a network. */
export function checkConfiguration(settings: Settings): Finding[] {
  const { environment, checkout, sandbox } = settings;
  return [
    fine('Mode', `${environment}, with the ${checkout} checkout.`),
    ...checkStore(settings),
    ...checkKeys(settings),
    ...checkAddress(settings),
    ...(sandbox ? [] : checkRealShop(settings)),
  ];
}

/** Each with the name of its field in Seller Central. */
export function addressesToRegister(settings: Settings): [string, string][] {
  const { appUrl } = settings;
  const returnPaths = loginsInUse(settings).flatMap((login) => login.returnPaths);
  return [
    ['Allowed JavaScript origin', new URL(appUrl).origin],
    ...returnPaths.map((path): [string, string] => ['Allowed return URL', appUrl + path]),
    ['Privacy notice URL', `${appUrl}/privacy`],
    ['Merchant URL (notifications)', `${appUrl}/api/amazon-pay/ipn`],
  ];
}

function checkStore({ region, currency }: Settings): Finding[] {
  const faults = storeFaults(region).map(({ text, elsewhere }) =>
    elsewhere
      ? warning('Store', text, 'Mend it in store.config.ts, or delete that region.')
      : failure('Store', text, 'Mend it in store.config.ts.'),
  );
  if (faults.some(({ verdict }) => verdict === 'FAIL')) return faults;
  const shipsTo = store.regions[region]?.shipsTo.join(', ') || 'nowhere';
  return [fine('Region', `${region}: prices in ${currency}, delivery to ${shipsTo}.`), ...faults];
}

function checkKeys(settings: Settings): Finding[] {
  const { sandbox, account } = settings;
  const fix = sandbox
    ? 'Unset your own keys: in local mode the sandbox supplies them.'
    : 'Copy it from Seller Central into .env. docs/going-live.md lists what each flow needs.';
  const problems = keyProblems(settings).map((problem) => failure('Keys', problem, fix));
  if (problems.length > 0) return problems;

  const oddities = [];
  if (!/^A[0-9A-Z]+$/.test(account.merchantId())) {
    oddities.push('AMAZON_PAY_MERCHANT_ID is not an A followed by capitals and digits.');
  }
  oddities.push(...keyDoubts(settings));
  if (oddities.length > 0) return oddities.map((text) => warning('Keys', text, fix));
  const names = waysInUse(settings).map(({ name }) => name);
  return [fine('Keys', `Set and readable, for ${names.join(' and ')}.`)];
}

function checkAddress({ appUrl, environment, trustedProxies, sandbox }: Settings): Finding[] {
  const { origin, protocol, hostname } = new URL(appUrl);
  const isHttps = protocol === 'https:';
  const isLoopback = /^(localhost|127\..*|\[::1\])$/.test(hostname);
  const findings = [];

  if (appUrl !== origin) {
    const text = 'APP_URL has to be a bare origin, in lower case and with no path.';
    findings.push(failure('Address', text, `Set APP_URL=${origin}`));
  }
  if (!sandbox && (isLoopback || !isHttps)) {
    const verdict = environment === 'sandbox' && isLoopback ? warning : failure;
    const text = isLoopback
      ? `Amazon's notifications cannot reach ${origin}.`
      : `Amazon takes only HTTPS addresses, and this is ${origin}.`;
    findings.push(verdict('Address', text, "Set APP_URL to the shop's public https:// address."));
  }
  if (isHttps && trustedProxies === 0) {
    const text = 'Behind a proxy, all visitors would share one rate limit.';
    findings.push(warning('Address', text, 'Set TRUSTED_PROXIES to the number of proxies.'));
  }
  if (isHttps && sandbox?.publicUrl.startsWith('http:')) {
    const text = `Browsers will not load ${sandbox.publicUrl} into an HTTPS page.`;
    findings.push(failure('Address', text, `Set SANDBOX_PUBLIC_URL=${origin}/sandbox`));
  }
  return findings.length > 0 ? findings : [fine('Address', appUrl)];
}

function checkRealShop({ smtpUrl, adminPassword }: Settings): Finding[] {
  const findings = [];
  if (adminPassword.length < SHORTEST_SECRET) {
    const text = `ADMIN_PASSWORD has fewer than ${SHORTEST_SECRET} characters.`;
    findings.push(warning('Secrets', text, 'Make one with: openssl rand -hex 32'));
  }
  if (!smtpUrl) {
    findings.push(warning('Mail', 'All mail stays in the outbox, unsent.', 'Set SMTP_URL.'));
  }
  return findings;
}
