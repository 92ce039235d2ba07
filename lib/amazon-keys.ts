import type { Way } from './payments/way';
import { wayForOrders, ways } from './payments/ways';
import type { Settings } from './settings';

/** The way that takes new orders, and any other that has keys: older orders may be on it. */
export function waysInUse({ checkout, gateway, account }: Settings): Way[] {
  const forOrders = wayForOrders(checkout, gateway);
  return ways.filter((way) => way === forOrders || way.keys.some(account.get));
}

/** The login of the way that takes new orders, and any other whose first key is set. */
export function loginsInUse({ checkout, gateway, account }: Settings) {
  const forOrders = wayForOrders(checkout, gateway).login;
  const logins = new Set(ways.flatMap(({ login }) => login ?? []));
  return [...logins].filter((login) => login === forOrders || account.get(login.keys[0]));
}

/** What is wrong with the keys, as far as can be told without asking Amazon. */
export function keyProblems(settings: Settings): string[] {
  const users = [...waysInUse(settings), ...loginsInUse(settings)];
  const needed = ['AMAZON_PAY_MERCHANT_ID', ...users.flatMap(({ keys }) => keys)];
  const missing = needed.filter((name) => !settings.account.get(name));
  return [
    ...missing.map((name) => `${name}: is not set`),
    ...checkWays(settings).flatMap(({ problems }) => problems),
  ];
}

/** What looks odd about the keys, and may still work. */
export function keyDoubts(settings: Settings): string[] {
  return checkWays(settings).flatMap(({ doubts }) => doubts);
}

/** Stops a start that would otherwise fail at the first buyer. */
export function assertKeys(settings: Settings): void {
  const problems = keyProblems(settings);
  if (problems.length === 0) return;
  const { environment, checkout } = settings;
  const heading = `AMAZON_PAY_ENV=${environment} with the ${checkout} checkout needs your Amazon keys:`;
  throw new Error(`${heading}\n  ${problems.join('\n  ')}\nSee docs/going-live.md.`);
}

function checkWays({ account, environment }: Settings) {
  const withKeys = ways.filter(({ keys }) => keys.every(account.get));
  return withKeys.flatMap((way) => way.checkKeys?.(account, environment) ?? []);
}
