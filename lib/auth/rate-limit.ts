import { returnToken, takeToken, timeToToken, type Rate } from '@/db/buckets';
import { SECOND } from '@/lib/clock';
import { clientAddress } from './client-address';

/** How often something may be tried. The count is in the database, so processes share it. */
export interface Limit {
  name: string;
  perClient: Rate;
  /** For all clients together, against someone who has many addresses. */
  overall?: Rate;
}

/** Generous, as an office shares one address. It is there because each login calls Amazon. */
export const buyerLogins: Limit = { name: 'login', perClient: { burst: 120, everyMs: SECOND } };

/** Counts one attempt, and says whether it is within the limit. */
export async function allowAttempt(limit: Limit, headers: Headers): Promise<boolean> {
  // The client's own bucket comes first, so that one client cannot drain everyone's.
  for (const [key, rate] of bucketsOf(limit, headers)) {
    if (!(await takeToken(key, rate))) return false;
  }
  return true;
}

/** How many milliseconds until the client may try again. It counts nothing. */
export async function timeToWait(limit: Limit, headers: Headers): Promise<number> {
  const waits = bucketsOf(limit, headers).map(([key, rate]) => timeToToken(key, rate));
  return Math.max(...(await Promise.all(waits)));
}

/** Takes an allowed attempt off the count again, where only failures should add up. */
export async function forgiveAttempt(limit: Limit, headers: Headers): Promise<void> {
  for (const [key, rate] of bucketsOf(limit, headers)) await returnToken(key, rate);
}

function bucketsOf({ name, perClient, overall }: Limit, headers: Headers): [string, Rate][] {
  const own: [string, Rate] = [`${name}:${clientAddress(headers)}`, perClient];
  return overall ? [own, [name, overall]] : [own];
}
