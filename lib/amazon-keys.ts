import { readPrivateKey } from './amazon-pay/v2/private-key';
import { errorMessage } from './log';
import type { SettingName, Settings } from './settings';

export type Protocol = 'v1' | 'v2';

const apiKeys: Record<Protocol, SettingName[]> = {
  v1: ['AMAZON_MWS_ACCESS_KEY_ID', 'AMAZON_MWS_SECRET_KEY'],
  v2: ['AMAZON_PAY_STORE_ID', 'AMAZON_PAY_PUBLIC_KEY_ID', 'AMAZON_PAY_PRIVATE_KEY'],
};
const loginKeys: SettingName[] = ['AMAZON_LOGIN_CLIENT_ID', 'AMAZON_LOGIN_CLIENT_SECRET'];

/** The flow's protocol, and the other if it has keys: older orders may have been placed on it. */
export function protocolsInUse({ checkout, account }: Settings): Protocol[] {
  const ofFlow = checkout === 'widgets' ? 'v1' : 'v2';
  return (['v1', 'v2'] as const).filter(
    (protocol) => protocol === ofFlow || apiKeys[protocol].some(account.has),
  );
}

/** What is wrong with the keys, as far as can be told without asking Amazon. */
export function keyProblems(settings: Settings): string[] {
  const { checkout, account } = settings;
  const protocols = protocolsInUse(settings);
  const needed: SettingName[] = [
    'AMAZON_PAY_MERCHANT_ID',
    ...protocols.flatMap((protocol) => apiKeys[protocol]),
    ...(checkout === 'widgets' || account.hasLogin ? loginKeys : []),
  ];
  const missing = needed.filter((name) => !account.has(name)).map((name) => `${name}: is not set`);
  return apiKeys.v2.every(account.has) ? [...missing, ...signingProblems(settings)] : missing;
}

/** Stops a start that would otherwise fail at the first buyer. */
export function assertKeys(settings: Settings): void {
  const problems = keyProblems(settings);
  if (problems.length === 0) return;
  const { environment, checkout } = settings;
  const heading = `AMAZON_PAY_ENV=${environment} with the ${checkout} checkout needs your Amazon keys:`;
  throw new Error(`${heading}\n  ${problems.join('\n  ')}\nSee docs/going-live.md.`);
}

function signingProblems({ account, environment }: Settings): string[] {
  const { publicKeyId, privateKey } = account.v2();
  const problems = [];

  const madeFor = /^(sandbox|live)/i.exec(publicKeyId)?.[0].toLowerCase();
  if (madeFor && (madeFor === 'live') !== (environment === 'live')) {
    problems.push(`AMAZON_PAY_PUBLIC_KEY_ID: is a ${madeFor} key, and this is ${environment} mode`);
  }
  try {
    readPrivateKey(privateKey);
  } catch (error) {
    problems.push(`AMAZON_PAY_PRIVATE_KEY: ${errorMessage(error)}`);
  }
  return problems;
}
