import { and, eq, gt, lte } from 'drizzle-orm';
import { db, transaction } from './connection';
import { adminSessions } from './schema/admin-sessions';

/** Saves a session, and sweeps out the expired ones on the way. */
export async function insertAdminSession(hash: string, expiresAt: Date): Promise<void> {
  await transaction(async (tx) => {
    await tx.delete(adminSessions).where(lte(adminSessions.expiresAt, new Date()));
    await tx.insert(adminSessions).values({ hash, expiresAt });
  });
}

export async function hasAdminSession(hash: string): Promise<boolean> {
  const rows = await db()
    .select()
    .from(adminSessions)
    .where(and(eq(adminSessions.hash, hash), gt(adminSessions.expiresAt, new Date())));
  return rows.length > 0;
}

export async function deleteAdminSession(hash: string): Promise<void> {
  await transaction((tx) => tx.delete(adminSessions).where(eq(adminSessions.hash, hash)));
}

export async function deleteAllAdminSessions(): Promise<void> {
  await transaction((tx) => tx.delete(adminSessions));
}
