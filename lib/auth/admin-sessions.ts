import { createHmac } from 'node:crypto';
import { deleteAdminSession, hasAdminSession, insertAdminSession } from '@/db/admin-sessions';
import { HOUR, MINUTE, SECOND } from '@/lib/clock';
import { isSameSecret, randomId } from '@/lib/ids';
import { log } from '@/lib/log';
import { fail, type Result } from '@/lib/result';
import { settings } from '@/lib/settings';
import { clientAddress } from './client-address';
import { allowAttempt, forgiveAttempt, type Limit } from './rate-limit';

const LIFETIME = 12 * HOUR;

const passwordGuesses: Limit = {
  name: 'admin-password',
  perClient: { burst: 10, everyMs: MINUTE },
  overall: { burst: 100, everyMs: 10 * SECOND },
};

/** Checks the password and gives the new session's secret. Past the limit, nothing is checked. */
export async function openAdminSession(
  password: string,
  headers: Headers,
): Promise<Result<{ secret: string; expiresAt: Date }>> {
  if (!(await allowAttempt(passwordGuesses, headers))) {
    return fail('too-many', 'too-many-attempts', 'Too many attempts. Try again in a minute.');
  }
  if (!isSameSecret(password, settings().adminPassword)) {
    log.warn({ client: clientAddress(headers) }, 'A wrong admin password was given');
    return fail('unauthorized', 'wrong-password', 'That is not the password.');
  }
  await forgiveAttempt(passwordGuesses, headers);

  const secret = randomId(52);
  const expiresAt = new Date(Date.now() + LIFETIME);
  await insertAdminSession(hashOf(secret), expiresAt);
  return { ok: true, secret, expiresAt };
}

export async function isAdminSession(secret: string): Promise<boolean> {
  return hasAdminSession(hashOf(secret));
}

export async function closeAdminSession(secret: string): Promise<void> {
  await deleteAdminSession(hashOf(secret));
}

// The password is part of the hash, so a new password ends every session.
function hashOf(secret: string): string {
  const { authSecret, adminPassword } = settings();
  return createHmac('sha256', authSecret).update(`${secret}:${adminPassword}`).digest('hex');
}
