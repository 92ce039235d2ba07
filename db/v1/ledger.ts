import { eq } from 'drizzle-orm';
import { db } from '../connection';
import type { Permission } from '../ledger';
import { permissions } from '../schema/payments';

export async function listV1Permissions(): Promise<Permission[]> {
  return db().select().from(permissions).where(eq(permissions.protocol, 'v1'));
}
