import { SECOND } from '@/lib/clock';
import { log } from '@/lib/log';

// A lease is short and is renewed while its work goes on, so a crash holds nothing up for long.
const LEASE = 6 * SECOND;

export function leaseEnd(): Date {
  return new Date(Date.now() + LEASE);
}

export async function whileRenewing<T>(
  renew: (until: Date) => Promise<unknown>,
  work: () => Promise<T>,
): Promise<T> {
  const timer = setInterval(() => {
    renew(leaseEnd()).catch((err: unknown) => log.warn({ err }, 'Could not renew a lease'));
  }, LEASE / 4);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
